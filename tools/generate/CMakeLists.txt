infer_add_library(infer_generate USES infer_tools)
infer_embed(infer_generate catalogue.txt)
