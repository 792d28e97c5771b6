cmake_minimum_required(VERSION 3.22)
project(infer VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Type inference for teaching: Source §1, Standard ML, Elm and SETL")

# A project that takes this one in gets the solver alone, and needs nothing but Boost's headers.
if(NOT PROJECT_IS_TOP_LEVEL)
  add_subdirectory(solver)
  return()
endif()

option(INFER_TESTS "Build the tests" OFF)
option(INFER_NO_SKIPS "Fail the tests whose outside programs are missing" OFF)
option(INFER_WERROR "Treat warnings as errors" OFF)
option(INFER_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(INFER_FUZZ "Build the libFuzzer targets (needs Clang and INFER_TESTS)" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(BISON 3.8 REQUIRED)
find_package(FLEX 2.6 REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Wshadow
  $<$<BOOL:${INFER_WERROR}>:-Werror>)
# The optimiser of GCC 12 sees an overlap in any "text" + std::string (its bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options($<$<CONFIG:Release,RelWithDebInfo,MinSizeRel>:-Wno-restrict>)
endif()
if(INFER_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(INFER_SANITIZE _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(INFER_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

add_library(infer_settings INTERFACE)
target_include_directories(infer_settings INTERFACE ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})

include(cmake/helpers.cmake)
add_subdirectory(solver)
add_subdirectory(frontend)
add_subdirectory(tools)

include(cmake/install.cmake)

if(INFER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
