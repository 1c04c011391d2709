#!/usr/bin/env bash
# Uses the library and the program away from the checkout, in one of the ways that they are handed out.
# usage: run.sh installed|fetched|shipped BUILD_DIR
set -euo pipefail
source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# build_and_run PROJECT EXAMPLES CMAKE_OPTION...
build_and_run() {
  cmake -S "$1" -B "$1/build" -G Ninja "${@:3}" >&2
  cmake --build "$1/build" --target "$1" --parallel 2 >&2
  (cd "$2" && "$work/$1/build/$1")
}

block_of_manual() { sed -n "/^\`\`\`$1/,/^\`\`\`\$/{/^\`\`\`/!p}" "$source_dir/docs/library.md"; }

installed() {
  cmake --install "$build_dir" --prefix prefix
  local examples=prefix/share/stormgraph/scenarios
  prefix/bin/stormgraph run $examples/cedar_ridge.yaml >/dev/null
  [[ $(find prefix/include -type f) == prefix/include/stormgraph/stormgraph.hpp ]]
  build_and_run outside $examples -DCMAKE_PREFIX_PATH="$work/prefix"

  mkdir peak
  block_of_manual cmake >peak/CMakeLists.txt
  block_of_manual cpp >peak/peak.cpp
  # Twice the 0.619 cfs of King County's ten acres.
  [[ $(build_and_run peak $examples -DCMAKE_PREFIX_PATH="$work/prefix") == 1.23[789]*" cfs" ]]
}

fetched() {
  git init -q -b main repository
  tar -C "$source_dir" --exclude=node_modules -c CMakeLists.txt nodes engine io scenarios | tar -C repository -x
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@localhost commit -qm copy
  build_and_run outside repository/scenarios -DREPOSITORY="file://$work/repository" -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_UNITY_BUILD_BATCH_SIZE=40
}

# main_job EXAMPLES PROGRAM...: sizes a pond, and reports on it.
main_job() {
  rm -f sized.yaml report.html
  "${@:2}" size "$1/business_park_si.yaml" -o sized.yaml >/dev/null
  "${@:2}" report sized.yaml -o report.html
  grep -q 'checks pass' report.html
}

# The packages that ./dev package has left.
shipped() {
  cp -r "$build_dir/package" packages
  mkdir tarball
  tar -xf packages/*.tar.gz -C tarball --strip-components=1
  dpkg-deb -x packages/*.deb deb
  for prefix in tarball deb/usr; do
    main_job $prefix/share/stormgraph/scenarios $prefix/bin/stormgraph
    cmp $prefix/share/stormgraph/stormgraph.html "$build_dir/app/stormgraph.html"
    ls $prefix/share/stormgraph/stormgraph.schema.json $prefix/share/man/man1/stormgraph.1* \
      $prefix/share/stormgraph/docs/tutorial.md $prefix/share/doc/stormgraph/libcli11-dev.copyright
  done

  cmake -E tar xf packages/*.zip
  mv stormgraph-*-Windows zip
  main_job zip/scenarios "$source_dir/tests/windows/wine.sh" zip/stormgraph.exe
  cmp zip/stormgraph.html "$build_dir/app/stormgraph.html"
  grep -q '(tutorial.md)' zip/docs/contents.md
  grep -q 'Boost Software License' zip/licenses/Boost.txt
  # It needs no library that Windows lacks.
  [[ $(x86_64-w64-mingw32-objdump -p zip/stormgraph.exe | grep 'DLL Name' | grep -civ 'kernel32\|msvcrt') == 0 ]]

  # The tarball takes only the C and C++ run-times from the system.
  [[ $(ldd tarball/bin/stormgraph | grep '=>' | grep -cv "$work/tarball\|lib\(c\|m\|gcc_s\|stdc++\)\.so") == 0 ]]
  local depends library
  depends=$(dpkg-deb -f packages/*.deb Depends)
  for library in fmt nlopt spdlog tbb yaml-cpp; do [[ $depends == *lib$library* ]]; done
  [[ $depends != *-dev* ]]
}

cp -r "$source_dir/tests/package" outside
case $1 in
  installed) installed ;;
  fetched) fetched ;;
  shipped) shipped ;;
  *) exit 2 ;;
esac
