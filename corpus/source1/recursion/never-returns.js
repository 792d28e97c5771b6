function forever(x) { return forever(x); }
