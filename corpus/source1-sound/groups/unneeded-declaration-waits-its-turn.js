missing;
const b = -"s";
