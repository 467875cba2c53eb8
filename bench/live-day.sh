#!/usr/bin/env bash
# Times one event on a live day of 5,000 bookings, early and late in the day's history, through ./reslot serve.
# Usage: bench/live-day.sh [the late revision, default 2000]
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
server=
trap '[[ -z $server ]] || { kill "$server"; wait "$server" || true; }; rm -rf "$work"' EXIT

./reslot generate --jobs 5000 --kind terminal --seed 1 >"$work/day.json"
: >"$work/errors"
./reslot serve --port 0 --data-dir "$work/store" >/dev/null 2>"$work/errors" &
server=$!
until url=$(grep -o 'http://[^ ]*/' "$work/errors"); do
  kill -0 "$server" || { cat "$work/errors" >&2; exit 1; }
  sleep 0.1
done
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 bench/live-day/EventTimes.java "$url" "$work/day.json" "${1:-2000}"
