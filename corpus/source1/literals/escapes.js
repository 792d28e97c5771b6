"tab\t newline\n quote\" backslash\\ nul\0 hex\x41 unit\u00e9 point\u{1F600}";
