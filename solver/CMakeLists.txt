find_package(Boost 1.74 REQUIRED CONFIG)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(infer_solver STATIC ${sources})
add_library(infer::solver ALIAS infer_solver)
set_target_properties(infer_solver PROPERTIES EXPORT_NAME solver POSITION_INDEPENDENT_CODE ON)
target_compile_features(infer_solver PUBLIC cxx_std_20)
target_include_directories(infer_solver
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_include_directories(infer_solver SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})
