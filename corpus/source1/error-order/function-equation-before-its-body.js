true ? 1 : x => missing;
