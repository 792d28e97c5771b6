cmake_minimum_required(VERSION 3.22)
project(tiny LANGUAGES CXX)

# With -DINFER_GIT=URL the solver is built from that repository; otherwise it must be installed.
if(INFER_GIT)
  include(FetchContent)
  FetchContent_Declare(infer GIT_REPOSITORY ${INFER_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(infer)
elseif(NOT TARGET infer::solver)
  find_package(infer 1.0 REQUIRED)
endif()

add_executable(tiny tiny.cpp)
target_link_libraries(tiny PRIVATE infer::solver)
