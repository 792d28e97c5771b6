prompt("how many?") * 2;
