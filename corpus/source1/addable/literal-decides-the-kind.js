const inc = x => x + 1;
const shout = x => x + "!";
