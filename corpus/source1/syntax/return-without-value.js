function f() { return; }
