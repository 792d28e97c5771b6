infer_add_tests(source1)
