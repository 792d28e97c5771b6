function outer() {
    function inner() { return id(true) ? id("a") : "b"; }
    return inner;
}
const id = x => x;
