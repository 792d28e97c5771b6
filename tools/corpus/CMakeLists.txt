infer_add_library(infer_corpus USES infer_tools nlohmann_json::nlohmann_json pugixml::pugixml)
