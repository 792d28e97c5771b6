infer_add_tests(elm)
