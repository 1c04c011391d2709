# The engine as WebAssembly, for the app. build.sh runs this with the toolchain that toolchain.sh prepares.
cmake_minimum_required(VERSION 3.25)
include(../../cross/parts.cmake)
project(stormgraph_wasm VERSION ${version} LANGUAGES CXX)

add_compile_options(-fwasm-exceptions)
cross_executable(engine exports.cpp)
link_parts(engine io/bridge "tools/parallel")
target_link_options(
  engine PRIVATE -O2 -fwasm-exceptions --no-entry -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_MEMORY=64MB
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sEXPORTED_FUNCTIONS=_answer,_free -sEXPORTED_RUNTIME_METHODS=stringToNewUTF8,UTF8ToString)
