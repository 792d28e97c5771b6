infer_add_tests(explain)
foreach(format latex dot page)
  infer_add_script_test(explain_${format} ${format}_test.py $<TARGET_FILE:infer>)
endforeach()
