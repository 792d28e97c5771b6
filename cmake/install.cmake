include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS infer)
install(FILES docs/infer.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES tools/shell/completion.bash RENAME infer
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY corpus DESTINATION ${CMAKE_INSTALL_DATADIR}/infer PATTERN .gitattributes EXCLUDE)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN infer.1 EXCLUDE)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/infer)
install(TARGETS infer_solver EXPORT infer INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY solver/include/infer TYPE INCLUDE)
install(EXPORT infer NAMESPACE infer:: FILE inferConfig.cmake DESTINATION ${package})
write_basic_package_version_file(inferConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/inferConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The infer maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Prints the types of a program, explains its type errors, writes
worked solutions and grades answers. Includes a corpus and the solver as a C++ library.")
include(CPack)
