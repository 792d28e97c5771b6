infer_add_library(infer_sml USES infer_common)
infer_add_parser(infer_sml)
infer_embed(infer_sml basis.prelude constructors.prelude exceptions.prelude lecture.prelude)
