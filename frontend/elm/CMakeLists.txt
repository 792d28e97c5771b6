infer_add_library(infer_elm USES infer_source1)
