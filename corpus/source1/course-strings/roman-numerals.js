// Writes a number below 4000 in Roman numerals.
function repeat(text, n) {
    return n === 0 ? "" : text + repeat(text, n - 1);
}

function digit(d, one, five, ten) {
    return d === 9 ? one + ten
         : d >= 5  ? five + repeat(one, d - 5)
         : d === 4 ? one + five
         : repeat(one, d);
}

function roman(n) {
    const place = unit => math_floor(n / unit) % 10;
    return repeat("M", place(1000))
         + digit(place(100), "C", "D", "M")
         + digit(place(10), "X", "L", "C")
         + digit(place(1), "I", "V", "X");
}

roman(1987);
