cmake_minimum_required(VERSION 3.25)
project(stormgraph VERSION 0.1.0 DESCRIPTION "Stormwater simulator and detention pond sizer" LANGUAGES CXX)

option(STORMGRAPH_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(STORMGRAPH_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

# Debian has two packages of NLopt, in nlopt/ and nlopt_cxx/. Without an order, either may be found.
set(CMAKE_FIND_PACKAGE_SORT_ORDER NAME)
set(CMAKE_FIND_PACKAGE_SORT_DIRECTION ASC)

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(NLopt 2.7 REQUIRED)
find_package(spdlog 1.10 REQUIRED)
find_package(TBB 2021 REQUIRED)
find_package(yaml-cpp 0.7 REQUIRED)

function(stormgraph_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${STORMGRAPH_WERROR})
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    # No fused multiply-add, so that every processor gives the same digits.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                                             -Wno-missing-field-initializers -fno-math-errno -ffp-contract=off)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)  # wrong about std::string: GCC bug 105329
  endif()
endfunction()

# A floor is every source file in its folder. It sees its own headers and those of the floors that it links, so an
# upward include does not compile.
function(stormgraph_floor name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(main|api/stormgraph)\\.cpp$|/io/(app|cross)/")
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  stormgraph_compile_options(${name})
endfunction()

add_subdirectory(nodes)
add_subdirectory(engine)
add_subdirectory(io)

if(STORMGRAPH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
