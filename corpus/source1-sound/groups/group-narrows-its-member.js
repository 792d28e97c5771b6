function id(x) {
    user();
    return x;
}
function user() { return id(1); }
