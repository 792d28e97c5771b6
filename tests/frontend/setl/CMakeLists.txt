infer_add_tests(setl)
