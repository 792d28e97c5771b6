const x = 1;
{
    const x = "inner";
    x;
}
