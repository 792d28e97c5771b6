infer_add_tests(cli USES nlohmann_json::nlohmann_json)
