function up(n) { return first(n > 9, 0) ? "top" : down(n + 2); }
function down(n) { return first(up(n - 1), true); }
function first(a, b) { return a; }
