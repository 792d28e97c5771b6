if (true) { 1; } else { function f() { return 1; } }
