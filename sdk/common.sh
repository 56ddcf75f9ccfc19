# shellcheck shell=bash disable=SC2034 # The scripts that source this use the variables.
# What the scripts that build and test the SDKs over libtartan share. Each runs in its own folder.
set -euo pipefail
sdk=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
cd "$(dirname "$0")"
version=$(sed -n 's/^#define TARTAN_VERSION "\(.*\)"/\1/p' "$sdk/c/include/tartan.h")
libtartan=$sdk/c/target/package
if [ -z "${JAVA_HOME:-}" ] && [ "$(uname)" = Linux ]; then
  JAVA_HOME=$(dirname "$(dirname "$(realpath "$(command -v javac)")")")
  export JAVA_HOME
fi

build_libtartan() {
  make --silent --directory "$sdk/c"
}

# Sets `stage` to a folder of the given name that holds the given files, the README and the licence. Empties dist.
stage_as() {
  stage=target/stage/$1
  rm -rf target/stage dist
  mkdir -p "$stage" dist
  cp -R "${@:2}" README.md "$sdk/../LICENSE" "$stage"
}

pack_stage() {
  tar -czf "dist/${stage##*/}.tar.gz" --owner=0 --group=0 -C target/stage "${stage##*/}"
}

# Moves to an empty folder outside the checkout, and sets `source` to the SDK's own.
enter_empty_folder() {
  source=$PWD
  folder=$(mktemp -d)
  trap 'rm -rf "$folder"' EXIT
  cd "$folder"
  export TARTAN_CACHE_DIR= # A package that is about to be deleted needs no class-data archive.
  export TARTAN_CASES=$sdk/cases.json
}

# Takes a language and the command of its example, which adds a greeting to a file and prints them all. sdk/test hands
# that file from one SDK to the next in the folder TARTAN_RELAY, where `expected` lists the greetings so far.
check_example() {
  local language=$1 relay=${TARTAN_RELAY:-$folder}
  touch "$relay/expected"
  local id=$(($(wc -l <"$relay/expected") + 1))
  echo "$id Hello from $language 👋" >>"$relay/expected"
  (cd "$relay" && "${@:2}") | diff "$relay/expected" -
}

# Prints a Python that can build a wheel. The system's comes first, since the one on the PATH may not see its packages.
find_python() {
  for candidate in /usr/bin/python3 python3; do
    if "$candidate" -c 'import setuptools, wheel, pip, sysconfig; open(sysconfig.get_path("include") + "/Python.h")' 2>/dev/null; then
      echo "$candidate"
      return
    fi
  done
  return 1
}

# Runs a linter, or says that it is skipped if that is not installed.
lint() {
  if command -v "$1" >/dev/null; then "$@"; else "$sdk/../scripts/skip" "the lint that needs $1" >&2; fi
}

lint_c() {
  lint clang-format --dry-run --Werror "$@"
  lint cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability --language=c -I"$sdk/c/include" "$@"
}

node_headers() {
  node -p 'path.resolve(process.execPath, "../../include/node")'
}
