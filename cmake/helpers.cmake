# infer_add_library(NAME USES libraries...): a library of every .cpp file below this folder.
function(infer_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" USES)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC infer_settings ${arg_USES})
endfunction()

# infer_add_parser(TARGET): this folder's parser.y and lexer.l. Gives "<folder>/parser.hpp".
function(infer_add_parser target)
  set(out ${CMAKE_CURRENT_BINARY_DIR})
  set(flags "-Wall -Wno-precedence")
  if(INFER_WERROR)
    string(APPEND flags " -Werror")
  endif()
  bison_target(${target}_parser parser.y ${out}/parser.cpp
    DEFINES_FILE ${out}/parser.hpp COMPILE_FLAGS ${flags})
  flex_target(${target}_lexer lexer.l ${out}/lexer.cpp)
  add_flex_bison_dependency(${target}_lexer ${target}_parser)
  target_sources(${target} PRIVATE ${out}/parser.cpp ${out}/parser.hpp ${out}/lexer.cpp)
  # The generators' own code converts freely, and defines macros that must not meet other files.
  set_source_files_properties(${out}/parser.cpp ${out}/lexer.cpp PROPERTIES
    COMPILE_OPTIONS "-Wno-conversion;-Wno-sign-compare;-Wno-unused-function;-Wno-unused-but-set-variable"
    SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# infer_embed(TARGET files...): "<folder>/page.html.hpp" gives infer::embedded::pageHtml, a
# string_view of page.html.
function(infer_embed target)
  foreach(file ${ARGN})
    set(header ${CMAKE_CURRENT_BINARY_DIR}/${file}.hpp)
    add_custom_command(OUTPUT ${header}
      COMMAND ${CMAKE_COMMAND} -DINPUT=${CMAKE_CURRENT_SOURCE_DIR}/${file} -DOUTPUT=${header}
              -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
      DEPENDS ${file} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake VERBATIM)
    target_sources(${target} PRIVATE ${header})
  endforeach()
endfunction()
