#!/usr/bin/env bash
# arm64.sh KIT   cross-builds the harness and a solution that throws, and runs them under qemu
# KIT is the build's share/trellis/kit, which gives the flags. It needs g++-aarch64-linux-gnu and
# qemu-user; without them it exits with 77, or with 1 if TRELLIS_REQUIRE_TOOLS is set.
set -euo pipefail
kit=${1:?usage: arm64.sh KIT}
kit_source=$(dirname "${BASH_SOURCE[0]}")/../../exercises/kit

for tool in aarch64-linux-gnu-g++ qemu-aarch64; do
  command -v "$tool" >/dev/null && continue
  echo "$tool is not installed" >&2
  [[ -z ${TRELLIS_REQUIRE_TOOLS:-} ]] || exit 1
  exit 77
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
ulimit -c 0
mapfile -t -s 1 compile_flags <"$kit/compile.txt" # the first line is the compiler
mapfile -t link_flags <"$kit/link.txt"

# One unit with the harness, so that the standard library is read only once.
cat >"$work/program.cpp" <<'END'
#include "harness.cpp"
#include "hamming.hpp"

int hamming_distance(const std::string& a, const std::string& b) {
  if (a.empty()) kit::not_written_yet();
  int distance = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    try {
      if (a[i] != b[i]) throw std::runtime_error("they differ");
    } catch (const std::exception&) {
      ++distance;
    }
  }
  return distance;
}

std::vector<kit::harness::Part> kit::harness::parts() {
  return {part("hamming_distance", &hamming_distance)};
}
END
aarch64-linux-gnu-g++ "${compile_flags[@]}" -static -s -I "$kit_source" -I "$kit_source/../hamming" \
  "$work/program.cpp" -o "$work/program" "${link_flags[@]}"

# As in wire.hpp: all is 32-bit numbers, and a string is its size and then its symbols.
send_number() { printf '%b\0\0\0' "\\x$(printf %x "$1")"; }
send_string() {
  local i
  send_number "${#1}"
  for ((i = 0; i < ${#1}; ++i)); do printf '%s\0\0\0' "${1:i:1}"; done
}

# expect_reply WHAT A B NUMBERS
expect_reply() {
  local reply
  { send_string hamming_distance; send_number 1; send_string "$2"; send_string "$3"; } >"$work/request"
  qemu-aarch64 "$work/program" 3<"$work/request" 4>"$work/reply" || true
  reply=$(od -An -td4 "$work/reply" | xargs)
  [[ $reply == "$4" ]] && return
  echo "on aarch64, $1 gives the reply '$reply', and not '$4'" >&2
  exit 1
}

expect_reply "a call that throws nothing" abc abc "0 0"       # Answered, 0
expect_reply "an exception that is caught" abcab abbaa "0 2" # Answered, 2
expect_reply "a function that is not written yet" "" "" "1"  # NotWritten
echo "aarch64: exceptions are caught and reported"
