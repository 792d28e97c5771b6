1 + true;
const = 2;
