// Mistake: a number must go through stringify before it joins a string.
function noun(n) {
    return n === 1 ? " green bottle" : " green bottles";
}

function verse(n) {
    return n + noun(n) + " hanging on the wall\n";
}

function song(n) {
    return n === 0
        ? "no" + noun(0)
        : verse(n) + song(n - 1);
}

song(10);
