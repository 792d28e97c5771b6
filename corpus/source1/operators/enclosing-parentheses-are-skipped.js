const r = (("a" * 2));
