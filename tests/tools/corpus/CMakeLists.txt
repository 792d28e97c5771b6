infer_add_tests(runner USES nlohmann_json::nlohmann_json pugixml::pugixml)
add_test(NAME corpus COMMAND infer check corpus WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
