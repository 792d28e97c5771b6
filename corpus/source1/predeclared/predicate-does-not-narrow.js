const size = x => is_string(x) ? parse_int(x, 10) : x;
