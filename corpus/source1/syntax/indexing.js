const first = s => s[0];
