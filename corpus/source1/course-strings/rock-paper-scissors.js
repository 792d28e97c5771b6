// One round against the computer.
function beats(a, b) {
    return a === "rock" && b === "scissors"
        || a === "paper" && b === "rock"
        || a === "scissors" && b === "paper";
}

function random_hand() {
    const r = math_random();
    return r < 1 / 3 ? "rock" : r < 2 / 3 ? "paper" : "scissors";
}

function judge(mine, yours) {
    return mine === yours ? "draw" : beats(mine, yours) ? "I win" : "you win";
}

judge(random_hand(), prompt("Your hand?"));
