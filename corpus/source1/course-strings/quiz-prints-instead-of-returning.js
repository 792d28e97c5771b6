// Mistake: verdict displays its text and returns nothing.
function is_right(answer, a, b) {
    return parse_int(answer, 10) === a * b;
}

function verdict(correct) {
    display(correct ? "well done" : "try again");
}

function ask(a, b) {
    const answer = prompt(stringify(a) + " times " + stringify(b) + "?");
    return "Result: " + verdict(is_right(answer, a, b));
}

ask(7, 8);
