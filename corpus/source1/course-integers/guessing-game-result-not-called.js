// Mistake: roll is used where roll() was meant.
function roll() {
    return 1 + math_floor(6 * math_random());
}

function rolls_until(target, so_far) {
    return roll() === target
        ? so_far + 1
        : rolls_until(target, so_far + 1);
}

function two_dice() {
    return roll() + roll;
}

rolls_until(6, 0) + two_dice();
