char_at(0, "text");
