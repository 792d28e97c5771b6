// Calendar arithmetic.
function is_leap(year) {
    return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function days_in(month, year) {
    return month === 2
        ? (is_leap(year) ? 29 : 28)
        : month === 4 || month === 6 || month === 9 || month === 11
        ? 30
        : 31;
}

function day_of_year(day, month, year) {
    return month === 1
        ? day
        : day_of_year(day + days_in(month - 1, year), month - 1, year);
}

day_of_year(1, 3, 2024);
