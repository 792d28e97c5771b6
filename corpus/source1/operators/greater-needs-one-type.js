prompt("age?") > 17;
