// Estimates pi by throwing darts at a quarter circle.
function dart_hits() {
    const x = math_random();
    const y = math_random();
    return x * x + y * y <= 1;
}

function count_hits(experiment, trials) {
    return trials === 0
        ? 0
        : (experiment() ? 1 : 0) + count_hits(experiment, trials - 1);
}

function estimate_pi(trials) {
    return 4 * count_hits(dart_hits, trials) / trials;
}

estimate_pi(1000);
