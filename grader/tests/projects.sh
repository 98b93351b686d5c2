#!/usr/bin/env bash
# projects.sh BUILD TOOLCHAIN [ID…] builds the project that `trellis start` writes, as a student's IDE
# would. Every test has to fail with the starters, and to pass with the model solutions.
# TOOLCHAIN is gcc, libc++ (clang 16) or mingw (with Wine). Without ids it takes all exercises.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$(realpath "$1")
toolchain=$2
ids=("${@:3}")
((${#ids[@]} > 0)) || mapfile -t ids < <(dirname "$root"/exercises/*/solution.cpp | xargs -n1 basename)

# The same place in each run, so that a compiler's cache knows the files. Students' paths have spaces.
work="$build/my $toolchain project"
rm -rf "$work"
case $toolchain in
gcc) settings=(-DCMAKE_CXX_COMPILER=g++ -DCMAKE_CXX_FLAGS=-Werror) ;;
libc++) settings=(-DCMAKE_CXX_COMPILER=clang++-16 '-DCMAKE_CXX_FLAGS=-Werror -stdlib=libc++') ;;
mingw)
  settings=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
    -DCMAKE_CROSSCOMPILING_EMULATOR=wine -DCMAKE_CXX_FLAGS=-Werror)
  export WINEPREFIX=$build/wine WINEDEBUG=-all
  mkdir -p "$WINEPREFIX"
  wineserver -p120 || true # or it ends between two tests, and takes the next with it
  wineboot --init
  ;;
*) echo "unknown toolchain $toolchain" >&2 && exit 2 ;;
esac

for id in "${ids[@]}"; do "$build/trellis" start "$id" "$work" >/dev/null; done
cd "$work"
cmake -B build -G Ninja "${settings[@]}" >log || { cat log && exit 1; }
total=$(cat samples/*.cpp | grep -c '^SAMPLE(')

# expect STATUS PATTERN: every test ends so, and prints this.
expect() {
  cmake --build build -j "$(nproc)" >log || { cat log && exit 1; }
  ctest --test-dir build -j "$(nproc)" >log 2>&1 || true
  local ended said
  ended=$(grep -cE "Test +#.*$1" log || true)
  said=$(grep -c "$2" build/Testing/Temporary/LastTest.log || true)
  ((ended == total && said == total)) || { grep -vE "$1|Start" log && exit 1; }
}

expect '\*\*\*Failed' 'not_written_yet'
for id in "${ids[@]}"; do cp "$root/exercises/$id/solution.cpp" "$id.cpp"; done
expect ' Passed' '^1 of 1 passed'
echo "$toolchain: the $total tests of ${#ids[@]} exercises fail with the starters, and pass with the solutions"
cd "$build" && rm -rf "$work"
