# shellcheck shell=bash
# Builds stormgraph's libraries for another platform, static and unpatched, from Debian 12's source packages.

# prepare_in FOLDER PLATFORM: the other functions work there.
prepare_in() {
  mkdir -p "$1"
  cd "$1" || exit
  root=$PWD
  platform=$2
}

# once NAME COMMAND...
once() {
  [[ -e done/$1 ]] && return
  echo "Preparing $1 for $platform, in $root" >&2
  "${@:2}"
  mkdir -p "done"
  touch "done/$1"
}

# private_apt TYPE SUITE ARGUMENTS...: apt-get with one source of its own, which leaves the machine's lists alone.
private_apt() {
  local state=$root/apt/$1-$2 server
  local options=(-qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/empty"
    -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache" -o APT::Sandbox::User="$(id -un)")
  if [[ ! -d $state/updated ]]; then
    # shellcheck disable=SC2016 # apt's own placeholder
    server=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
      awk '$2 == "bookworm" || $2 == "stable" || $2 == "oldstable" { server = server ? server : $1 } END { print server }')
    [[ -n $server ]] || { echo "None of apt's sources is Debian 12's." >&2 && exit 1; }
    mkdir -p "$state/empty" "$state/lists/partial" "$state/cache"
    echo "$1 [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $server $2 main" >"$state/sources.list"
    apt-get "${options[@]}" update --error-on=any
    mkdir "$state/updated"
  fi
  apt-get "${options[@]}" "${@:3}"
}

# library TOOLCHAIN_FILE CXX_FLAGS SOURCE_PACKAGE CMAKE_OPTIONS...
library() {
  local flags="-O2 -DNDEBUG -w -ffp-contract=off"
  rm -rf source
  mkdir source
  (cd source && private_apt deb-src bookworm source "$3" >/dev/null)
  cmake -S source/*/ -B source/.build -G Ninja -Wno-dev --no-warn-unused-cli --log-level=ERROR -DCMAKE_BUILD_TYPE=None --toolchain "$1" \
    -DCMAKE_INSTALL_PREFIX="$root/libraries" -DCMAKE_INSTALL_LIBDIR=lib -DBUILD_SHARED_LIBS=OFF \
    -DCMAKE_C_FLAGS="$flags" -DCMAKE_CXX_FLAGS="$flags $2" "${@:4}" >/dev/null
  cmake --build source/.build --target install >/dev/null
  rm -r source
}

# build_libraries TOOLCHAIN_FILE CXX_FLAGS
build_libraries() {
  once fmt library "$@" fmtlib -DFMT_TEST=OFF -DFMT_DOC=OFF
  once yaml-cpp library "$@" yaml-cpp -DYAML_CPP_BUILD_TESTS=OFF -DYAML_CPP_BUILD_TOOLS=OFF -DYAML_BUILD_SHARED_LIBS=OFF \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
  once nlopt library "$@" nlopt -DNLOPT_{CXX,PYTHON,OCTAVE,MATLAB,GUILE,SWIG,TESTS,FORTRAN}=OFF
}

# link_headers FOLDER...: links to the machine's header-only libraries, as /usr/include itself must stay off the path.
link_headers() {
  mkdir -p libraries/include
  ln -sf "${@/#//usr/include/}" libraries/include
}
