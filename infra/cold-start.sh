#!/usr/bin/env bash
# Measures process start to first answer, and peak memory, of the JVM package and of an echo function. Linux only.
# usage: infra/cold-start.sh [RUNS] [SNAPSHOT]
set -euo pipefail
cd "$(dirname "$0")/.."
infra/package.sh jvm >/dev/null
mvn -B -ntp -q -f infra/echo/pom.xml package >&2
mvn -B -ntp -q -Dquick process-test-classes >&2
java -cp target/test-classes org.reslot.lambda.ColdStartBenchmark \
  target/lambda/function.zip infra/echo/target/function.zip "${2:-src/test/resources/cases/paper-157.json}" "${1:-15}"
