#!/usr/bin/env bash
# Prints a native binary's function.json: its CPU, what it links, and each obstacle to running it on provided.al2023.
set -euo pipefail
binary=${1:?usage: infra/describe-binary.sh BINARY}

# What Amazon Linux 2023's minimal image has.
lambda_glibc=2.34
lambda_libraries='^(ld-linux-(x86-64|aarch64)|lib(c|m|dl|rt|pthread|z|gcc_s|stdc[+][+]))[.]so[.][0-9]+$'

# Read from the ELF header, since a container may build for another CPU than this machine's.
case "$(od -An -tx1 -N4 "$binary" | tr -d ' ')-$(od -An -tx1 -j18 -N2 "$binary" | tr -d ' ')" in
  7f454c46-3e00) architecture=x86_64 ;;
  7f454c46-b700) architecture=arm64 ;;
  *) echo "$binary is not a Linux program for x86_64 or arm64, so Lambda cannot run it" >&2; exit 1 ;;
esac

# Not readelf: macOS has an objdump too.
headers=$(LC_ALL=C objdump -p "$binary")
awk -v architecture="$architecture" -v limit="$lambda_glibc" -v present="$lambda_libraries" '
  function rank(version, parts) { split(version, parts, "."); return parts[1] * 1e6 + parts[2] * 1e3 + parts[3] }
  function add(list, item, separator) { return list (list == "" ? "" : separator) item }
  function quoted(text) { gsub(/["\\]/, "?", text); return "\"" text "\"" }
  $1 == "NEEDED" {
    libraries = add(libraries, quoted($2), ",")
    if ($2 !~ present) missing = add(missing, $2, ", ")
  }
  $NF ~ /^GLIBC_/ {
    version = $NF == "GLIBC_ABI_DT_RELR" ? "2.36" : substr($NF, 7)
    if (rank(version) > rank(glibc)) glibc = version
  }
  END {
    if (missing != "") obstacles = quoted("it links " missing ", which Lambda lacks")
    if (rank(glibc) > rank(limit)) obstacles = add(obstacles, quoted("it needs glibc " glibc ", and Lambda has " limit), ",")
    printf "{\"runtime\":\"native\",\"architecture\":\"%s\",\"glibc\":%s,\"libraries\":[%s],\"obstacles\":[%s]}\n",
      architecture, (glibc == "" ? "null" : quoted(glibc)), libraries, obstacles
  }' <<<"$headers"
