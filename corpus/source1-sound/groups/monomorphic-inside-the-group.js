function id(x) {
    user();
    return x;
}
function user() {
    id(1);
    return id("a");
}
