// Mistake: a parameter cannot be updated by declaring it again.
function survivor(people, step) {
    if (people === 1) {
        return 0;
    } else {
        return (survivor(people - 1, step) + step) % people;
    }
}

function seat(people, step) {
    const step = math_abs(step);
    return survivor(people, step) + 1;
}

seat(41, 3);
