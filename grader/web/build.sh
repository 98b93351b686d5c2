#!/usr/bin/env bash
# build.sh BUILD makes BUILD/share/trellis/workbook/page.html and the compiler beside it, and redoes
# only what is stale. It works in BUILD/web, so that npm's packages never lie in the checkout.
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

# is_stale FILE SOURCE…
is_stale() { [[ ! -e $1 || -n $(find "${@:2}" -newer "$1" -print -quit) ]]; }
kit=$web/../../exercises/kit
compiler=$(dirname "$page")/compiler

is_stale "$page" "$web" "$kit" wasm/core.wasm || exit 0
rm -rf src tests
cp -r "$web"/{src,tests,*.ts,tsconfig.json,eslint.config.js} .
node_modules/.bin/esbuild bundle.ts pack-compiler.ts --log-level=warning --bundle --packages=external \
  --platform=node --format=esm --outdir=. --out-extension:.js=.mjs
if [[ ! -d $compiler ]] ||
  is_stale compiler.json "$web"/{program,package-lock.json,pack-compiler.ts,src/compiler/clang.ts} "$kit"/*.hpp; then
  node pack-compiler.mjs "$compiler" "$web/../.."
fi
node bundle.mjs "$page"
