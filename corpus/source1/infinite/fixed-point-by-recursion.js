function fix(f) { return x => f(fix(f))(x); }
