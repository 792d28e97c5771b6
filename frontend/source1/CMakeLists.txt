infer_add_library(infer_source1 USES infer_common)
infer_add_parser(infer_source1)
infer_embed(infer_source1 initial.prelude sound.prelude)
