#!/bin/sh
# Prints the first cargo that has a recent enough rustc beside it, or fails.
# With --needed, prints the oldest version of Rust that will do.
needed=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$(dirname "$0")/../Cargo.toml")
if [ "${1:-}" = --needed ]; then
  echo "$needed"
  exit 0
fi

try() {
  [ -x "$1/cargo" ] || return 0
  minor=$(RUSTUP_AUTO_INSTALL=0 "$1/rustc" --version 2>/dev/null | sed -n 's/^rustc 1\.\([0-9]*\).*/\1/p')
  [ "${minor:-0}" -ge "${needed#1.}" ] || return 0
  echo "$1/cargo"
  exit 0
}

IFS=:
for folder in $PATH "${CARGO_HOME:-${HOME:-}/.cargo}/bin" \
  "${RUSTUP_HOME:-${HOME:-}/.rustup}"/toolchains/*/bin; do
  try "$folder"
done
exit 1
