#!/usr/bin/env bash
# Installs Trellis on Debian or Ubuntu, as root: setup.sh [PREFIX]
# It takes the build in this bundle if that works here, and otherwise builds from the source.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# On Gradescope it stays beside the assignment, which only root may read.
if [[ -d $here/assignment ]]; then prefix=${1:-$here/installed}; else prefix=${1:-/usr/local}; fi

# shellcheck source=/dev/null
system=$(. /etc/os-release && echo "$ID ${VERSION_ID:-99}")
read -r name release <<<"$system"
if [[ $name == ubuntu && ${release%%.*} -lt 22 || $name == debian && ${release%%.*} -lt 12 ]]; then
  echo "Trellis needs Ubuntu 22.04, Debian 12 or later, and this is $system. Choose a newer image." >&2
  exit 1
fi

missing=()
while read -r package; do
  dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
    missing+=("$package")
done <"$here/trellis/source/grader/packages.txt"
if ((${#missing[@]} > 0)); then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# An unpacked zip may have lost the mode.
chmod +x "$here/trellis/built/bin/trellis"
mkdir -p "$prefix"
if "$here/trellis/built/bin/trellis" doctor >/dev/null 2>&1; then
  cp -R "$here/trellis/built/." "$prefix"
else
  echo "The bundled build does not run here. Building from the source takes some minutes."
  build=$(mktemp -d)
  cmake -S "$here/trellis/source" -B "$build" -G Ninja -DCMAKE_INSTALL_PREFIX="$prefix"
  cmake --build "$build" -j "$(nproc)"
  cmake --install "$build" --component program
  rm -rf "$build" "${prefix:?}/share/trellis/source"
fi
# No submission is to #include the reference.
if [[ -d $here/assignment ]]; then
  rm -rf "${here:?}/trellis"
  chmod -R go-rwx "$here/assignment"
fi
"$prefix/bin/trellis" doctor
