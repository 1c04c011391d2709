# The engine as WebAssembly, for the app. build.sh runs this with the toolchain that toolchain.sh prepares.
cmake_minimum_required(VERSION 3.25)
cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../../..)
file(STRINGS ${root}/CMakeLists.txt version REGEX "^project")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(stormgraph_wasm VERSION ${version} LANGUAGES CXX)

set(LIBRARIES "" CACHE PATH "Where toolchain.sh installed the libraries")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
add_compile_options(-O2 -fwasm-exceptions -fno-math-errno -ffp-contract=off)
add_compile_definitions(NDEBUG BOOST_NO_CXX98_FUNCTION_BASE STORMGRAPH_VERSION="${PROJECT_VERSION}")
include_directories(${root}/nodes ${root}/engine ${root}/io)
include_directories(SYSTEM ${LIBRARIES}/include)

add_executable(engine exports.cpp serial.cpp unused_optimizers.cpp)

# Each part is compiled apart from the others, so that a new file in one leaves the others' batches as they were.
function(add_part name)
  list(TRANSFORM ARGN REPLACE "(.+)" "${root}/\\1/*.cpp")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  list(FILTER sources EXCLUDE REGEX "/tools/parallel\\.cpp$")
  add_library(${name} STATIC ${sources})
  target_link_libraries(engine PRIVATE ${name})
endfunction()

add_part(bridge io/bridge)
add_part(workspace io/workspace)
add_part(writers io/report io/swmm io/results)
add_part(readers io/scenario io/tables io/text)
add_part(driver engine)
add_part(nodes nodes)

target_link_directories(engine PRIVATE ${LIBRARIES}/lib)
target_link_libraries(engine PRIVATE fmt yaml-cpp nlopt)
target_link_options(
  engine PRIVATE -O2 -fwasm-exceptions --no-entry -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_MEMORY=64MB
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sEXPORTED_FUNCTIONS=_answer,_free -sEXPORTED_RUNTIME_METHODS=stringToNewUTF8,UTF8ToString)
