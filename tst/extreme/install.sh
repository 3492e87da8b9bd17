#!/bin/sh
# Installs the package in each documented way, outside the checkout and with an empty home.
# Usage: install.sh ARCHIVE PACKAGEMANAGER-FOLDER
set -eu
checkout=$(cd "$(dirname "$0")/../.." && pwd)
archive=$(realpath "$1")
manager=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

export CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}" RUSTUP_HOME="${RUSTUP_HOME:-$HOME/.rustup}"
export CARGO_TARGET_DIR="$checkout/target/install"
unset MAKEFLAGS GROUPFILTERS_CONFIG GAP_CPPFLAGS

# expect TEXT COMMAND...: the command's output must hold the text.
expect() {
  text=$1
  shift
  "$@" >log 2>&1 || true
  grep -q "$text" log || { cat log; echo "FAILED: no \"$text\" from $*"; exit 1; }
  echo "ok: $text"
}

in_gap() {
  printf '%s\n' "$1" | gap -q -b --quitonbreak
}

new_home() {
  echo "== $1"
  HOME=$work/$1
  mkdir "$HOME"
}

main_job() {
  expect '9 terms' in_gap 'LoadPackage("GroupFilters"); RefinedFilter(SmallGroup(512, 3000000));'
  expect 'valid=true' in_gap 'Print("valid=", ValidatePackageInfo(Filename(
    DirectoriesPackageLibrary("GroupFilters", ""), "PackageInfo.g")), "\n");'
  expect 'until no source' in_gap 'LoadPackage("GroupFilters"); SetUserPreference("Pager", "builtin");
    SizeScreen([200, 200]);; HELP("GroupFilters:RefinedFilter"); HELP("1");'
}

by_package_manager() {
  expect 'installed=true' in_gap "SetPackagePath(\"PackageManager\", \"$manager\");
    LoadPackage(\"PackageManager\"); Print(\"installed=\", InstallPackage(\"$1\", false), \"\\n\");"
  main_job
}

new_home git
git clone -q --bare "$checkout" groupfilters.git
by_package_manager "file://$work/groupfilters.git"

new_home archive
by_package_manager "file://$archive"

new_home by-hand
mkdir -p "$HOME/.gap/pkg"
tar -xzf "$archive" -C "$HOME/.gap/pkg"
package=$(echo "$HOME"/.gap/pkg/*)
expect 'configure && make' in_gap 'LoadPackage("GroupFilters");'
expect 'Install Rust' env PATH=/usr/bin:/bin CARGO_HOME=/nonexistent RUSTUP_HOME=/nonexistent \
  "$package/configure"
expect 'libclang-dev' env LIBCLANG_PATH=/nonexistent "$package/configure"
# The archive holds its crates, so neither a cache nor the network is needed.
(cd "$package" && export CARGO_HOME="$work/empty" CARGO_NET_OFFLINE=true && ./configure && make) >/dev/null
main_job
echo 'LoadPackage("GroupFilters" : OnlyNeeded); TestPackage("GroupFilters");' >test.g
expect 'No errors detected' gap -q -b -A --quitonbreak test.g </dev/null
echo 'install: 3 passed, 0 failed'
