#!/bin/sh
# Installs the Debian packages and the Rust that a job needs, and says which.
# Elsewhere it lists what is missing.
# Usage: etc/setup.sh build|test|ci
set -eu
cd "$(dirname "$0")/.."

packages='gcc make libclang-dev gap-core gap-dev gap-libs gap-gapdoc gap-smallgrp gap-smallgrp-extra
  gap-primgrp gap-transgrp ca-certificates'
for_tests='gap-autpgrp gap-io gap-polycyclic gap-alnuth gap-online-help gap-doc
  python3 parallel graphviz git'
case ${1:-} in
  build) ;;
  test) packages="$packages $for_tests" ;;
  ci) packages="$packages $for_tests shellcheck python3-venv" ;;
  *) echo "Usage: etc/setup.sh build|test|ci" >&2; exit 2 ;;
esac

rust=$(etc/find-cargo.sh --needed)
PATH=$PATH:${CARGO_HOME:-${HOME:-}/.cargo}/bin

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  tools='cc gap'
  [ "$1" = build ] || tools="$tools python3 parallel dot git"
  missing=''
  for tool in $tools; do
    command -v "$tool" >/dev/null || missing="$missing $tool"
  done
  etc/has-libclang.sh || missing="$missing libclang"
  etc/find-cargo.sh >/dev/null || missing="$missing Rust"
  [ -n "$missing" ] || exit 0
  echo "This is not Debian, so nothing is installed for you. Missing:$missing" >&2
  echo "The Debian packages for this job are: $packages" >&2
  if etc/find-cargo.sh >/dev/null; then
    :
  elif command -v rustup >/dev/null; then
    echo "For Rust, run: rustup toolchain install $rust" >&2
  else
    echo "For Rust, run: curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y" >&2
  fi
  exit 1
fi

as_root() {
  if [ "$(id -u)" = 0 ]; then env "$@"; else sudo env "$@"; fi
}

updated=''
update() {
  [ -n "$updated" ] || as_root apt-get update -qq
  updated=yes
}

install() {
  echo "Installing with apt-get: $*"
  update
  as_root DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

# offers PACKAGE VERSION: whether apt would install at least that version.
offers() {
  candidate=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: \([0-9]\)/\1/p')
  [ -n "$candidate" ] && dpkg --compare-versions "$candidate" ge "$2"
}

missing=''
for package in $packages; do
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
    missing="$missing $package"
done
# shellcheck disable=SC2086 # One word a package.
[ -z "$missing" ] || install $missing

etc/find-cargo.sh >/dev/null && exit 0
echo "Found no Rust $rust or later."
if ! command -v rustup >/dev/null; then
  update
  # Debian 12 keeps a recent Rust for its browsers, and Debian 13 has rustup.
  for suffix in '' -web; do
    if offers "rustc$suffix" "$rust"; then
      echo "It replaces any older Rust from Debian."
      install "rustc$suffix" "cargo$suffix" "rustfmt$suffix" "rust$suffix-clippy"
      break
    fi
  done
  etc/find-cargo.sh >/dev/null && exit 0
  if ! offers rustup 0; then
    echo "apt offers none. Run: curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y" >&2
    exit 1
  fi
  install rustup
fi
echo "Installing Rust $rust with rustup. A default toolchain that you have stays the default."
rustup toolchain install "$rust" --profile minimal --component clippy,rustfmt --no-self-update
etc/find-cargo.sh >/dev/null
