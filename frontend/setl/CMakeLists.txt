infer_add_library(infer_setl USES infer_common)
infer_add_parser(infer_setl)
infer_embed(infer_setl infix.prelude prefix.prelude)
