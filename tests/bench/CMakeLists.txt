find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  return()  # the tests do not need it
endif()

add_executable(stormgraph_bench main.cpp kernels.cpp linked_ponds.cpp processes.cpp sizing.cpp timing.cpp watershed.cpp
                                 ../support/process.cpp)
target_include_directories(stormgraph_bench PRIVATE ..)
target_compile_definitions(stormgraph_bench PRIVATE STORMGRAPH_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                    STORMGRAPH_PROGRAM="$<TARGET_FILE:stormgraph_cli>")
target_link_libraries(stormgraph_bench PRIVATE stormgraph_io benchmark::benchmark nlohmann_json::nlohmann_json)
add_dependencies(stormgraph_bench stormgraph_cli)
stormgraph_compile_options(stormgraph_bench)
