// Mistake: backquote strings in Source §1 have no substitutions.
function cents(amount) {
    return math_round(amount * 100);
}

function money(amount) {
    const part = cents(amount) % 100;
    return stringify(math_floor(amount)) + (part < 10 ? ".0" : ".") + stringify(part);
}

function line(item, amount) {
    return `${item}: ${money(amount)}`;
}

line("tea", 2.5);
