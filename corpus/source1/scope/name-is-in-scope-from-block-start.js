const x = "outer";
{
    x * 2;
    const x = "inner";
}
