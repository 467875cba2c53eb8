#!/usr/bin/env bash
# Checks the layout and the types of the scripts that browsers run. With --write it mends the layout instead.
set -euo pipefail
cd "$(dirname "$0")"

command -v npm >/dev/null || {
  echo "src/test/page/check.sh needs Node.js 20 or later, with npm, on the PATH." >&2
  exit 1
}
if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
  npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock.json
fi

node_modules/.bin/prettier --config prettier.json --log-level warn "${1:---check}" \
  '../../main/resources/META-INF/resources/**/*.{js,css}'
node_modules/.bin/tsc
