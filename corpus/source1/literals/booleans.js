const yes = true;
const no = false;
