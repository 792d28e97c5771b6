infer_add_library(infer_generate USES infer_tools)
infer_embed(infer_generate catalogue/values.txt catalogue/simple.txt catalogue/generic.txt
  catalogue/recursive.txt catalogue/higher.txt)
