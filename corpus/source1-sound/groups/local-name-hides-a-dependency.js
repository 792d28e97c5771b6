function id(x) {
    const user = x;
    return user;
}
const user = id(true) ? id("a") : "b";
