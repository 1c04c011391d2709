#!/usr/bin/env bash
# usage: toolchain.sh FOLDER
# Fills FOLDER with Emscripten and the libraries built for WebAssembly, unless they are already there.
#
# Debian 12's Emscripten is too old for C++20, so Debian 13's is unpacked here, not installed, and is run with Debian
# 12's clang 19. Everything comes from the package servers that this machine already uses.
set -euo pipefail
# shellcheck source=io/cross/libraries.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../cross/libraries.sh"
prepare_in "$1" WebAssembly

unpack_emscripten() {
  local package tool libraries
  libraries=$root/debian/usr/lib/$(uname -m)-linux-gnu
  rm -rf debian packages binaryen
  mkdir -p debian packages binaryen/bin
  (cd packages && private_apt deb trixie download emscripten binaryen libc6 libstdc++6 libgcc-s1)
  for package in packages/*.deb; do dpkg-deb -x "$package" debian; done
  rm -r packages
  # Binaryen needs Debian 13's C library, so it is started through that library's loader.
  for tool in debian/usr/bin/wasm*; do
    printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s" "$@"\n' "$(echo "$libraries"/ld-linux*)" \
      "$libraries:$libraries/binaryen" "$root/$tool" >"binaryen/bin/${tool##*/}"
    chmod +x "binaryen/bin/${tool##*/}"
  done
  npm install --prefix "$root" --no-audit --no-fund --silent acorn@8 # Emscripten's optimizer of JavaScript needs it
  cat >emscripten.config <<END
LLVM_ROOT = '/usr/lib/llvm-19/bin'
BINARYEN_ROOT = '$root/binaryen'
NODE_JS = '$(command -v node)'
CACHE = '$root/debian/usr/share/emscripten/cache'
FROZEN_CACHE = True
END
}

export EM_CONFIG=$root/emscripten.config
once emscripten unpack_emscripten
link_headers boost nlohmann fast_float
build_libraries "$root/debian/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake" -fwasm-exceptions
