// Mistake: every if needs an else.
function ways(stairs) {
    if (stairs < 0) {
        return 0;
    } else if (stairs === 0) {
        return 1;
    }
    return ways(stairs - 1) + ways(stairs - 2) + ways(stairs - 3);
}

function report(stairs) {
    return stringify(ways(stairs)) + " ways";
}

report(10);
