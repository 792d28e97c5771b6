next_token(1);
