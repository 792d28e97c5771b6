file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(infer ${sources})
target_link_libraries(infer PRIVATE
  infer_corpus infer_explain infer_generate CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(infer PRIVATE INFER_VERSION="${PROJECT_VERSION}")
set_target_properties(infer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
