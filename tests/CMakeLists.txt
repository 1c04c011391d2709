find_package(GTest 1.12 REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(stormgraph_tests ${sources})
target_include_directories(stormgraph_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(stormgraph_tests PRIVATE STORMGRAPH_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                    STORMGRAPH_PROGRAM="$<TARGET_FILE:stormgraph_cli>")
target_link_libraries(stormgraph_tests PRIVATE stormgraph_io nlohmann_json::nlohmann_json GTest::gmock_main rapidcheck yaml-cpp)
add_dependencies(stormgraph_tests stormgraph_cli)
stormgraph_compile_options(stormgraph_tests)
if(NOT MSVC)
  target_compile_options(stormgraph_tests PRIVATE -O0)  # their time goes in the product, not in themselves
endif()
gtest_discover_tests(stormgraph_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

add_subdirectory(bench EXCLUDE_FROM_ALL)

# Debian's own Python, which has the packages that ./dev installs.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME Schema.HoldsEveryExample COMMAND ${SYSTEM_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/schema_test.py $<TARGET_FILE:stormgraph_cli> ${PROJECT_SOURCE_DIR})

if(NOT CMAKE_BUILD_TYPE STREQUAL "Sanitize")
  add_test(NAME Package.installed COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/run.sh installed ${PROJECT_BINARY_DIR})
  set_tests_properties(Package.installed PROPERTIES COST 100)
endif()
# Here only so that it is compiled and linted with the rest.
add_executable(stormgraph_outside package/outside.cpp)
target_link_libraries(stormgraph_outside PRIVATE stormgraph::stormgraph)
stormgraph_compile_options(stormgraph_outside)

# Compiled against the header as it was released, and linked with today's library.
add_executable(stormgraph_format_1_caller compatibility/format-1/library/caller.cpp)
target_link_libraries(stormgraph_format_1_caller PRIVATE stormgraph::stormgraph)
stormgraph_compile_options(stormgraph_format_1_caller)
add_test(NAME Compatibility.TheReleasedHeaderStillServes
         COMMAND stormgraph_format_1_caller ${CMAKE_CURRENT_SOURCE_DIR}/compatibility/format-1)

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_subdirectory(fuzz)
endif()
