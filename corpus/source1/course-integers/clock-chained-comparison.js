// Mistake: 0 <= h < 24 compares a bool with a number.
function is_time(h, m) {
    return 0 <= h < 24 && 0 <= m && m < 60;
}

function minutes_since_midnight(h, m) {
    return is_time(h, m) ? 60 * h + m : error("not a time");
}

function minutes_between(h1, m1, h2, m2) {
    const gap = minutes_since_midnight(h2, m2) - minutes_since_midnight(h1, m1);
    return gap < 0 ? gap + 24 * 60 : gap;
}

minutes_between(23, 15, 6, 45);
