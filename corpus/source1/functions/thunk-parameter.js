const force = t => t();
const delay = x => () => x;
