1;
const x = "s";
