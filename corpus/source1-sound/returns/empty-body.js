function noop(x) {}
