infer_add_tests(common)
