const s = "abc\x4";
