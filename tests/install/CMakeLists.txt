# Built here too, for the warnings and clang-tidy.
add_subdirectory(${PROJECT_SOURCE_DIR}/examples/tiny tiny)

# A library that is built with the sanitizers cannot be linked without them.
if(NOT INFER_SANITIZE)
  infer_add_script_test(install install_test.py ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
endif()
