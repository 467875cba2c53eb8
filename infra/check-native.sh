#!/usr/bin/env bash
# Runs the native build up to the call of native-image, and checks what that would be given. Needs no GraalVM.
set -euo pipefail
cd "$(dirname "$0")/.."
folder=target/native-check
rm -rf "$folder"
mkdir -p "$folder"

# Quarkus skips the compiler when told to reuse a binary, and an empty file will do. Its zip is of no use.
touch "$folder/reslot-runner"
trap 'rm -f "$folder/reslot-runner" "$folder/function.zip"' EXIT
mvn -B -ntp -q -Dquick -Dmaven.test.skip=true -Pfunction -Pnative "-Dfunction.folder=$PWD/$folder" \
  -Dquarkus.package.output-name=reslot -Dquarkus.native.reuse-existing=true package
mvn -B -ntp -Dquick -Dtest=NativeInputsIT test
