!1;
function f() { return 1; 2; }
