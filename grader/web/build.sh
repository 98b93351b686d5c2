#!/usr/bin/env bash
# build.sh BUILD makes BUILD/share/trellis/workbook/page.html, and redoes only what is stale. It works
# in BUILD/web, so that npm's packages never lie in the checkout.
set -euo pipefail
web=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$(realpath "$1")
page=$build/share/trellis/workbook/page.html

"$web/fetch.sh" "$build/web"
cd "$build/web"

# Debian's Emscripten finds its own modules by NODE_PATH.
export NODE_PATH=/usr/share/nodejs EM_COMPILER_WRAPPER=${CMAKE_CXX_COMPILER_LAUNCHER:-}
[[ -n $EM_COMPILER_WRAPPER ]] || unset EM_COMPILER_WRAPPER
unset CMAKE_CXX_COMPILER_LAUNCHER
if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$web/wasm" wasm/CMakeCache.txt || [[ ! -f wasm/build.ninja ]]; then
  rm -rf wasm
  emcmake cmake -S "$web/wasm" -B wasm -G Ninja "-DSOURCES=$PWD/sources"
fi
ninja -C wasm -j "$(nproc)"

[[ ! -f $page || -n $(find "$web" wasm/core.wasm -newer "$page" -print -quit) ]] || exit 0
rm -rf src tests
cp -r "$web"/{src,tests,bundle.ts,tsconfig.json,eslint.config.js} .
node_modules/.bin/esbuild bundle.ts --log-level=warning --format=esm --outfile=bundle.mjs
node bundle.mjs "$page"
