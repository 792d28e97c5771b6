parse_int("42");
