const last_char = s => char_at(s, string_length(s) - 1);
last_char(next_token());
