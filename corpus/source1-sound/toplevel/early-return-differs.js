if (true) { return 0; } else {}
"one";
