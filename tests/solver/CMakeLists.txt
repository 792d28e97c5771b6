infer_add_tests(solver)
