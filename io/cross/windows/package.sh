#!/usr/bin/env bash
# Leaves a zip for Windows in build/package. The program, the app and the Linux program must have been built.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../../.."
name=stormgraph-$(build/stormgraph --version | cut -d ' ' -f 2)-Windows
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
folder=$work/$name

mkdir -p "$folder/licenses" build/package
cp -r build/windows/stormgraph.exe build/app/stormgraph.html build/stormgraph.schema.json scenarios docs "$folder"
rm "$folder/docs/stormgraph.1"
sed -n '/^## For the engineer/,${/^Commented examples/d;s|(docs/|(|g;p}' README.md >"$folder/docs/contents.md"
for_notepad() { sed 's/$/\r/'; }
for_notepad <io/cross/windows/README.txt >"$folder/README.txt"
for_notepad <LICENSE >"$folder/LICENSE.txt"

# notice NAME: from standard input, with the license texts that Debian keeps apart.
notice() {
  local text
  text=$(cat)
  [[ -n $text ]]
  {
    echo "$text"
    { grep -o '/usr/share/common-licenses/[A-Za-z0-9.-]*[A-Za-z0-9]' <<<"$text" || true; } | sort -u | xargs -r cat
  } | for_notepad >"$folder/licenses/$1.txt"
}
for library in CLI11:libcli11-dev fmt:libfmt-dev JSON:nlohmann-json3-dev NLopt:libnlopt-dev spdlog:libspdlog-dev \
  yaml-cpp:libyaml-cpp-dev MinGW-w64:mingw-w64-common GCC-runtime:gcc-mingw-w64-base; do
  notice "${library%:*}" <"/usr/share/doc/${library#*:}/copyright"
done
# The rest of Boost's file lists the authors of libraries that are not used.
awk -v RS= '/^License: BSL-1.0\n/' /usr/share/doc/libboost1.74-dev/copyright | notice Boost

zip=$PWD/build/package/$name.zip
(cd "$work" && cmake -E tar cf "$zip" --format=zip "$name")
echo "Built build/package/$name.zip" >&2
