function f() { return arguments; }
