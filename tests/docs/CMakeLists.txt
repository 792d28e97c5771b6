infer_add_script_test(docs docs_test.py $<TARGET_FILE:infer>)
