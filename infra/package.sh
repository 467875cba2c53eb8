#!/usr/bin/env bash
# Builds the Lambda package: target/lambda/function.zip, and function.json, which tells Terraform what the zip holds.
set -euo pipefail
cd "$(dirname "$0")/.."

usage() {
  echo "usage: infra/package.sh native [--container] | jvm" >&2
  exit 2
}

has_native_image() {
  [[ -x "${GRAALVM_HOME:-}/bin/native-image" || -x "${JAVA_HOME:-}/bin/native-image" ]] || command -v native-image >/dev/null
}

container_engine() {
  for engine in docker podman; do
    if "$engine" info >/dev/null 2>&1; then
      echo "$engine"
      return
    fi
  done
}

# Read from the binary's ELF header, since a container may build for another CPU than this machine's.
architecture_of() {
  case "$(od -An -tx1 -j18 -N2 "$1" | tr -d ' ')" in
    3e00) echo x86_64 ;;
    b700) echo arm64 ;;
    *) echo "$1 is not a Linux program for x86_64 or arm64, so Lambda cannot run it" >&2; return 1 ;;
  esac
}

case "$*" in
  jvm)
    options=(-Pfunction)
    ;;
  native | "native --container")
    options=(-Pfunction -Pnative)
    if [[ $# = 2 || "$(uname -s)" != Linux ]] || ! has_native_image; then
      engine=$(container_engine)
      if [[ -z "$engine" ]]; then
        echo "A native build needs GraalVM or Mandrel on Linux (set GRAALVM_HOME), or a running Docker or Podman." >&2
        echo "Without them, use: infra/package.sh jvm" >&2
        exit 1
      fi
      options+=(-Dquarkus.native.container-build=true "-Dquarkus.native.container-runtime=$engine")
    fi
    ;;
  *) usage ;;
esac

# A failed build must not leave an older zip to be deployed.
rm -rf target/lambda
mvn -B -ntp -q -Dquick -Dmaven.test.skip=true "${options[@]}" package >&2

if [[ $1 = native ]]; then
  architecture=$(architecture_of target/lambda/reslot-*-runner)
  echo "{\"runtime\":\"native\",\"architecture\":\"$architecture\"}" >target/lambda/function.json
else
  echo '{"runtime":"jvm"}' >target/lambda/function.json
fi
echo target/lambda/function.zip
