#!/usr/bin/env bash
# Runs the zip that infra/package.sh last built, native or JVM, against a Lambda runtime API, S3 and SQS on loopback.
# An argument names other test classes, as Maven's -Dtest does.
set -euo pipefail
cd "$(dirname "$0")/.."
[[ -f target/lambda/function.zip ]] || { echo "Run infra/package.sh first." >&2; exit 2; }
mvn -B -ntp -Dquick -Dtest="${1:-Packaged*IT}" -Dsurefire.timeout=600 test
