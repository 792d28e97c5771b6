parse_int(4.2, 10);
