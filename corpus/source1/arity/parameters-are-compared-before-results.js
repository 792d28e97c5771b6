const f = g => g(1) * 2;
const h = g => g(1, 2) ? "a" : "b";
true ? f : h;
