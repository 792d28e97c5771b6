const test = is_function;
test(1) || test(test);
