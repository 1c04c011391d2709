#!/usr/bin/env bash
# usage: wine.sh PROGRAM ARGUMENTS... | --stop
# Runs a Windows program under wine, with no display and with its own settings in build/wine.
set -euo pipefail
WINEPREFIX=$(realpath -m "$(dirname "${BASH_SOURCE[0]}")/../../build/wine")
# Without the overrides, wine offers to download its .NET and its browser.
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=" LC_ALL=C.UTF-8
unset DISPLAY
mkdir -p "$WINEPREFIX"
if [[ $1 == --stop ]]; then
  wineserver -k || true # it fails if none is running
  exec wineserver -w
fi
# The server stays for ten minutes, as a program that starts just when it is leaving fails. Only one can be started.
if wineserver -p600 </dev/null >/dev/null 2>&1; then wine wineboot </dev/null >/dev/null 2>&1; fi
exec wine "$@"
