{
    const a = id(1);
    const b = id("b");
}
const id = x => x;
