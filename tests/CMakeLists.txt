find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS unit_test_framework)
find_package(Python3 3.10 COMPONENTS Interpreter)

add_subdirectory(support)

# infer_add_tests(NAME USES libraries...): one Boost.Test program of the .cpp files in this folder.
function(infer_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" USES)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE infer_test_support ${arg_USES})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

# infer_add_script_test(NAME script arguments...): a Python test that needs an outside program,
# and exits 77 to be skipped where that is missing.
function(infer_add_script_test name)
  if(Python3_FOUND)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${ARGN}
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  else()
    add_test(NAME ${name} COMMAND sh -c "echo skipped: no python3; exit 77")
  endif()
  if(NOT INFER_NO_SKIPS)
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  endif()
endfunction()

file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(REMOVE_ITEM folders CMakeLists.txt support/CMakeLists.txt)
foreach(folder ${folders})
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
