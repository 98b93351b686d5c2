#!/usr/bin/env bash
# test.sh BUILD NAME runs tests/NAME.ts on the page that build.sh has made there.
set -euo pipefail
if [[ ! -f $1/share/trellis/workbook/page.html || ! -x /usr/bin/chromium || ! -x /usr/bin/firefox-esr ]]; then
  echo "This needs the page, Chromium and Firefox; ./run tests gets them."
  [[ -n ${TRELLIS_REQUIRE_TOOLS:-} ]] || exit 77
fi
TRELLIS_CHECKOUT=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
export TRELLIS_CHECKOUT
cd "$1/web"
node_modules/.bin/esbuild "tests/$2.ts" --log-level=warning --bundle --packages=external --platform=node \
  --format=esm "--outfile=run-$2.mjs"
PATH=$(dirname "$PWD"):$PATH exec node "run-$2.mjs" "${@:3}"
