#!/bin/sh
# Succeeds if libclang is in one of the places where bindgen, through clang-sys, looks for it.

try() {
  case ${1##*/} in
    *-cpp.*) ;;
    libclang.so | libclang.so.* | libclang-*.so | libclang-*.so.* | libclang.dylib)
      [ ! -f "$1" ] || exit 0 ;;
  esac
}

search() {
  for folder in "$@"; do
    for file in "$folder"/libclang*; do try "$file"; done
  done
}

if [ -n "${LIBCLANG_PATH:-}" ]; then
  try "$LIBCLANG_PATH"
  search "$LIBCLANG_PATH"
  exit 1
fi
if prefix=$("${LLVM_CONFIG_PATH:-llvm-config}" --prefix 2>/dev/null); then
  search "$prefix/bin" "$prefix/lib" "$prefix/lib64"
fi
toolchain=Toolchains/XcodeDefault.xctoolchain/usr/lib
if prefix=$(xcode-select --print-path 2>/dev/null); then
  search "$prefix/$toolchain"
fi
IFS=:
# shellcheck disable=SC2086 # One word a folder.
search ${LD_LIBRARY_PATH:-} ${LIBRARY_PATH:-}
search /usr/lib* /usr/lib*/*/ /usr/lib*/*/*/ /usr/local/lib* /usr/local/lib*/*/ /usr/local/lib*/*/*/ \
  /usr/local/llvm*/lib* /usr/local/opt/llvm*/lib /usr/local/opt/llvm*/lib/llvm*/lib \
  /Library/Developer/CommandLineTools/usr/lib "/Applications/Xcode.app/Contents/Developer/$toolchain" \
  /opt/ooce/llvm-*/lib /opt/ooce/clang-*/lib
exit 1
