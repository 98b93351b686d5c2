#!/usr/bin/env bash
# fetch.sh FOLDER gets what the page is built from, unless it is there: Debian's sources of the core's
# libraries, and the packages of npm. It needs no root.
set -euo pipefail
web=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
mkdir -p "$1"
cd "$1"

if [[ ! -e sources/complete ]]; then
  rm -rf sources
  mkdir -p sources/apt/{lists/partial,parts} sources/include
  # The machine's own archives, as archives of sources, with a state of their own.
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [[ ! -f $list ]] || sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"sources/apt/parts/$(basename "$list")"
  done
  apt=(apt-get -qq -o "Dir::State::lists=$PWD/sources/apt/lists" -o "Dir::Cache=$PWD/sources/apt"
    -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$PWD/sources/apt/parts"
    -o "APT::Sandbox::User=$(id -un 2>/dev/null || echo root)")
  "${apt[@]}" update || true # an archive of somebody else's may have no sources
  (
    cd sources
    for name in yaml-cpp pugixml utf8proc libsodium; do
      "${apt[@]}" source "$name"
      mv "$name"-*/ "$name"
    done
    # These are headers alone, and the same for any processor.
    ln -s /usr/include/{fmt,nlohmann,range,meta,concepts,std} include/
    cp /usr/include/sodium/version.h libsodium/src/libsodium/include/sodium/
    rm -rf apt ./*.tar.* ./*.dsc
    touch complete
  )
fi

if ! cmp -s "$web/package-lock.json" node_modules/.installed-from; then
  cp "$web"/{package.json,package-lock.json} .
  npm ci --no-audit --no-fund --ignore-scripts
  cp package-lock.json node_modules/.installed-from
fi
