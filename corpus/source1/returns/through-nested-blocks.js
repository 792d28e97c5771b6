function f() { { { return true; } } }
