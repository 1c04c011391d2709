#!/usr/bin/env bash
# Opens reports in headless Chromium, and leaves screenshots and PDFs in build/browser to be looked at.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
out=$PWD/build/browser
rm -rf "$out" && mkdir -p "$out"
browser=(chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --user-data-dir="$out/profile")
((EUID != 0)) || browser+=(--no-sandbox)

for name in cedar_ridge wet_pond; do
  build/stormgraph report scenarios/$name.yaml -o "$out/$name.html"
  "${browser[@]}" --window-size=820,1250 --hide-scrollbars --screenshot="$out/$name.png" "$out/$name.html" 2>/dev/null
  for paper in letter A4; do
    sed "s/@page{/@page{size:$paper;/" "$out/$name.html" >"$out/paper.html"
    pdf=$out/$name-$paper.pdf
    "${browser[@]}" --no-pdf-header-footer --print-to-pdf="$pdf" "$out/paper.html" 2>/dev/null
    grep -q "Page size.*($paper)" <(pdfinfo "$pdf")
    grep -q 'Contents' <(pdftotext -l 1 "$pdf" -)
    grep -q 'checks pass' <(pdftotext -f 2 -l 2 "$pdf" -)
    grep -q 'CRC-32' <(pdftotext "$pdf" -)
  done
done
echo "The reports open and print. See $out."
