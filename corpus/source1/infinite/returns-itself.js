function f() { return f; }
