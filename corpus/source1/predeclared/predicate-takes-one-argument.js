is_number(1, 2);
