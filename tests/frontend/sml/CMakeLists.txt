infer_add_tests(sml)
