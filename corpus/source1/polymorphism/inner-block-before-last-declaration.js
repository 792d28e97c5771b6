const id = x => x;
{
    id(1);
    id("a");
}
const last = 0;
