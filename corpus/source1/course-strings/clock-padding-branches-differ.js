// Mistake: only the padded branch is turned into a string.
function two_digits(n) {
    return n < 10 ? "0" + stringify(n) : n;
}

function clock(seconds) {
    const hours = math_floor(seconds / 3600);
    const minutes = math_floor(seconds / 60) % 60;
    return two_digits(hours) + ":"
         + two_digits(minutes) + ":"
         + two_digits(seconds % 60);
}

display(clock(59));
clock(45296);
