// Prints the moves for the towers of Hanoi.
function announce(disc, from, to) {
    display("disc " + stringify(disc) + ": " + from + " to " + to);
}

function hanoi(discs, from, to, spare) {
    if (discs === 0) {
    } else {
        hanoi(discs - 1, from, spare, to);
        announce(discs, from, to);
        hanoi(discs - 1, spare, to, from);
    }
}

hanoi(3, "left", "right", "middle");
