infer_add_library(infer_sml USES infer_source1)
