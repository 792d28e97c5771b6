const banner = `one
two
three`; banner * 2;
