#!/usr/bin/env bash
# Measures the native function on one core, beside a native echo function and the JVM package. Linux only.
# It first builds each package that is missing or older than its sources. docs/packaging.md gives the method.
set -euo pipefail

usage() {
  cat >&2 <<'END'
usage: infra/benchmark.sh [--quick] [--write]        --write puts the tables into docs/packaging.md, gate.md and cost.md
       infra/benchmark.sh --plan LIMIT_MS FILE...    plans each snapshot as the first call of a native process
       infra/benchmark.sh --gate [--write]           times a live day's late calls, gate verdicts and a cut
       infra/benchmark.sh --mixed [--write]          plans the days of bench/mixed and six of 50,000 bookings, cold
       infra/benchmark.sh --month                    works out the month in docs/cost.md from that page's assumptions
END
  exit 2
}

arguments=("$@")
runtimes=(jvm native)
if [[ ${1:-} == --plan ]]; then
  [[ $# -ge 3 && $2 =~ ^[0-9]+$ ]] || usage
  arguments=(--plan "$2")
  for file in "${@:3}"; do arguments+=("$(realpath -e "$file")"); done
  runtimes=(native)
elif [[ $* =~ ^--(gate|mixed)( --write)?$ ]]; then
  runtimes=(native)
elif [[ $* == --month ]]; then
  runtimes=()
else
  for option; do [[ $option == --quick || $option == --write ]] || usage; done
fi

cd "$(dirname "$0")/.."
folder=target/benchmark
rm -rf $folder/{native,jvm,echo}
mkdir -p $folder

# is_fresh FILE SOURCE...
is_fresh() { [[ -f $1 && -z $(find "${@:2}" -type f -newer "$1" -print -quit) ]]; }

keep_last_package() {
  if is_fresh target/lambda/function.zip pom.xml src/main; then
    cp -p target/lambda/function.zip "$folder/$(cut -d'"' -f4 target/lambda/function.json).zip"
  fi
}

keep_last_package
for runtime in "${runtimes[@]}"; do
  if ! is_fresh $folder/$runtime.zip pom.xml src/main; then
    infra/package.sh $runtime >/dev/null
    keep_last_package
  fi
done
if [[ ${#runtimes[@]} -eq 2 ]] && ! is_fresh $folder/echo.zip infra/echo/pom.xml infra/echo/src; then
  mvn -B -ntp -q -f infra/echo/pom.xml -Dquarkus.native.enabled=true package >&2
  cp infra/echo/target/function.zip $folder/echo.zip
fi

if [[ ! -d target/test-classes ]] || ! is_fresh $folder/class-path pom.xml src; then
  mvn -B -ntp -q -Dquick process-test-classes dependency:build-classpath -Dmdep.outputFile=$folder/class-path >&2
  touch $folder/class-path
fi
# For the S3 and SQS on loopback, in place of any real keys.
export AWS_ACCESS_KEY_ID=test AWS_SECRET_ACCESS_KEY=test AWS_REGION=us-east-1 AWS_EC2_METADATA_DISABLED=true
unset AWS_SESSION_TOKEN
exec java -Dsun.net.httpserver.nodelay=true -Djava.util.logging.manager=org.jboss.logmanager.LogManager \
  -cp "target/test-classes:target/classes:$(<$folder/class-path)" org.reslot.lambda.benchmark.FunctionBenchmark "${arguments[@]}"
