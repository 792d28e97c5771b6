infer_add_script_test(polyml polyml.py)
