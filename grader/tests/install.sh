#!/usr/bin/env bash
# Builds a clone of the last commit, installs it by CMake and from its .deb into scratch roots, and
# deletes the clone. Then an ordinary user starts, checks and grades with each. FetchContent is
# tried too. It needs git, dpkg-dev, file and the packages of ./run setup.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
PATH=$PATH:/usr/sbin:/sbin
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
cd "$work"

git clone -q "file://$root" clone
SECONDS=0
clone/run doctor
echo "The first run took $SECONDS s."
cmake --install clone/build --prefix "$work/by-cmake/usr" >/dev/null
cpack --config clone/build/CPackConfig.cmake -B package >/dev/null
rm -rf clone

dpkg-deb --field package/*.deb Depends Recommends
apt-get install --simulate "$work"/package/*.deb >/dev/null
mkdir -p by-deb/var/lib/dpkg/{info,updates}
dpkg --root "$work/by-deb" --log /dev/null --force-depends,not-root --install package/*.deb >/dev/null 2>&1

user=()
((EUID != 0)) || user=(setpriv --reuid nobody --regid nogroup --clear-groups)
for way in by-cmake by-deb; do
  mkdir -m 777 "$way/home"
  "${user[@]}" env -i -C "$way/home" "PATH=$work/$way/usr/bin:/usr/bin:/bin" bash -e <<'END'
trellis start horspool class/s01 >/dev/null
if trellis check class/s01 >/dev/null; then exit 1; fi
cp ../usr/share/trellis/exercises/horspool/solution.cpp class/s01/horspool.cpp
trellis check class/s01 >/dev/null
echo '{seed: s, tasks: [{exercise: horspool, points: 5}]}' >class/assignment.yaml
trellis grade class --out report >/dev/null
grep -qx s01,5,5,5 report/grades.csv
trellis export gradescope class >/dev/null
END
  echo "$way: start, check, grade and export work."
done

by-deb/usr/bin/trellis workbook --out practice

mkdir user
cat >user/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.22)
project(user CXX)
include(FetchContent)
FetchContent_Declare(trellis GIT_REPOSITORY file://$root GIT_TAG $(git -C "$root" rev-parse HEAD))
FetchContent_MakeAvailable(trellis)
add_executable(user main.cpp)
target_link_libraries(user trellis::reference)
END
cat >user/main.cpp <<'END'
#include <trellis/distance/levenshtein.hpp>
int main() { return trellis::levenshtein_distance(U"kitten", U"sitting") - 3; }
END
cmake -S user -B user/build -G Ninja >/dev/null
cmake --build user/build >/dev/null
user/build/user
echo "FetchContent works."
