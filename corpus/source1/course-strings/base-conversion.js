// Writes a number in any base up to 16, and reads it back.
function symbol(d) {
    return d < 10 ? stringify(d)
         : d === 10 ? "a"
         : d === 11 ? "b"
         : d === 12 ? "c"
         : d === 13 ? "d"
         : d === 14 ? "e"
         : "f";
}

function to_base(n, base) {
    return (n < base ? "" : to_base(math_floor(n / base), base))
         + symbol(n % base);
}

parse_int(to_base(0xbeef, 16), 16) === 0xbeef;
