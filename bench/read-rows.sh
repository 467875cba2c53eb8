#!/usr/bin/env bash
# Times the readers on 50,000 bookings over 96 windows, in each format, and on a fifth of them.
set -euo pipefail
cd "$(dirname "$0")/.."
source bench/read/common.sh
java -Xmx256m -XX:+UseSerialGC -cp "$class_path" ReadRows
