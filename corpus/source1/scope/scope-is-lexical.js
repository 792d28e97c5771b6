function callee() { return secret; }
function caller(secret) { return callee(); }
