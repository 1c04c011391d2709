# What `cmake --install` and the packages hold.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The tarball carries the libraries that a bare system lacks, in a folder of its own.
set(bundle ${CMAKE_INSTALL_LIBDIR}/stormgraph)
set_target_properties(stormgraph_cli PROPERTIES INSTALL_RPATH "$ORIGIN/../${bundle}")
set_target_properties(stormgraph PROPERTIES INSTALL_RPATH "$ORIGIN/stormgraph")
# CMake would otherwise keep room for that path with empty entries, which load libraries from the working folder.
set_target_properties(stormgraph_cli stormgraph PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH_USE_LINK_PATH ON)

set(schema ${PROJECT_BINARY_DIR}/stormgraph.schema.json)
add_custom_command(OUTPUT ${schema} COMMAND stormgraph_cli schema > ${schema} DEPENDS stormgraph_cli)
add_custom_target(stormgraph_schema ALL DEPENDS ${schema})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/stormgraphConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS stormgraph_cli)
install(TARGETS stormgraph EXPORT stormgraph)
install(DIRECTORY api/stormgraph TYPE INCLUDE)
install(EXPORT stormgraph NAMESPACE stormgraph:: FILE stormgraphConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/stormgraph)
install(FILES ${PROJECT_BINARY_DIR}/stormgraphConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/stormgraph)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/scenarios DESTINATION ${CMAKE_INSTALL_DATADIR}/stormgraph)
install(FILES ${schema} DESTINATION ${CMAKE_INSTALL_DATADIR}/stormgraph)
install(FILES ${PROJECT_BINARY_DIR}/app/stormgraph.html DESTINATION ${CMAKE_INSTALL_DATADIR}/stormgraph OPTIONAL)  # ./dev app
install(FILES ${PROJECT_SOURCE_DIR}/docs/stormgraph.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/stormgraph/docs PATTERN *.1 EXCLUDE)
# Libraries of headers that are compiled into the program. Boost's license asks for no notice there.
foreach(package libcli11-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright TYPE DOC RENAME ${package}.copyright OPTIONAL)
endforeach()

install(IMPORTED_RUNTIME_ARTIFACTS fmt::fmt spdlog::spdlog yaml-cpp TBB::tbb NLopt::nlopt
        LIBRARY DESTINATION ${bundle} COMPONENT bundled EXCLUDE_FROM_ALL)
foreach(package libfmt9 libspdlog1.10 libyaml-cpp0.7 libtbb12 libnlopt0)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${bundle} RENAME ${package}.copyright
          COMPONENT bundled EXCLUDE_FROM_ALL OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The stormgraph authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/bundle_for_tarball.cmake)
file(WRITE ${CPACK_PROJECT_CONFIG_FILE} "if(CPACK_GENERATOR STREQUAL TGZ)
  list(APPEND CPACK_INSTALL_CMAKE_PROJECTS \"${PROJECT_BINARY_DIR}\" stormgraph bundled /)
endif()
")
include(CPack)
