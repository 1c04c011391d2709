#!/usr/bin/env bash
# Leaves stormgraph.exe in build/windows. Arguments go to Ninja.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
output=$(realpath -m "$here/../../../build/windows")

# shellcheck source=io/cross/libraries.sh
source "$here/../libraries.sh"
# Raise the number when what is left there changes.
prepare_in "${XDG_CACHE_HOME:-$HOME/.cache}/stormgraph/windows-1" Windows
link_headers boost nlohmann spdlog CLI
build_libraries "$here/mingw.cmake" ""

cmake -S "$here" -B "$output" -G Ninja --log-level=WARNING -DLIBRARIES="$root/libraries" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
  --toolchain "$here/mingw.cmake" >/dev/null
ninja -C "$output" -j "$(nproc)" "$@" >&2
