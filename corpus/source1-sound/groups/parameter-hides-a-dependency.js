const id = user => user;
function user() {
    id(1);
    return id("a");
}
