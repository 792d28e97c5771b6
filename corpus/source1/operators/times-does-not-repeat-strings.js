const rule = "-" * 40;
