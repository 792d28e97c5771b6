infer_add_library(infer_explain USES infer_tools)
infer_embed(infer_explain page.html stepper.html page.css page.js document.tex macros.tex)
