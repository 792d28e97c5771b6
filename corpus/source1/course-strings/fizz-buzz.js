// The counting game, printed a line at a time.
function word(n) {
    const fizz = n % 3 === 0 ? "Fizz" : "";
    const buzz = n % 5 === 0 ? "Buzz" : "";
    return fizz + buzz === "" ? stringify(n) : fizz + buzz;
}

function play(from, to) {
    if (from <= to) {
        display(word(from));
        play(from + 1, to);
    } else {}
}

play(1, 30);
