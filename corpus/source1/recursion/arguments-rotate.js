function spin(a, b, c) { return spin(b, c, a); }
