infer_add_tests(generate)
