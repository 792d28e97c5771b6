const b = ping(3, true);
function ping(n, x) { return n === 0 ? x : pong(n - 1, x); }
function pong(n, x) { return ping(n, x); }
const s = pong(3, "a");
