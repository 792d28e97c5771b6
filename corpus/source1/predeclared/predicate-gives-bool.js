is_undefined(1) + 1;
