infer_add_library(infer_test_support USES infer_tools Boost::unit_test_framework)
target_compile_definitions(infer_test_support PRIVATE
  INFER_PROGRAM="$<TARGET_FILE:infer>" INFER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
