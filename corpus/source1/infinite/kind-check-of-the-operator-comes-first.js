// The operator's addable variable meets the function before x does,
// so the fifth rule of §1.5 fails, not the fourth.
const f = x => x + (() => x);
