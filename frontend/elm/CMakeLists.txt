infer_add_library(infer_elm USES infer_common)
infer_add_parser(infer_elm)
infer_embed(infer_elm core.prelude formal.prelude)
