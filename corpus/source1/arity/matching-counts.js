const call0 = f => f();
const call3 = f => f(1, true, "s");
call0(() => call3((a, b, c) => c));
