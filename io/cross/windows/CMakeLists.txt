# The command-line program for Windows, as one static file. build.sh runs this.
cmake_minimum_required(VERSION 3.25)
include(../parts.cmake)
project(stormgraph_windows VERSION ${version} LANGUAGES CXX RC)

# Lines end as they do on Linux, so that the output is the same bytes.
add_compile_definitions(SPDLOG_FMT_EXTERNAL [[SPDLOG_EOL="\n"]] NOMINMAX WIN32_LEAN_AND_MEAN)
configure_file(stormgraph.rc.in stormgraph.rc @ONLY)
cross_executable(stormgraph main.cpp platform.cpp ${PROJECT_BINARY_DIR}/stormgraph.rc)
link_parts(stormgraph io/cli "tools/parallel|text/platform|cli/main")
set_source_files_properties(main.cpp platform.cpp PROPERTIES COMPILE_OPTIONS "-Wall;-Wextra;-Wno-missing-field-initializers;-Werror" SKIP_UNITY_BUILD_INCLUSION ON)
# The stack is as large as on Linux.
target_link_options(stormgraph PRIVATE -static -municode -s LINKER:--stack,8388608)
