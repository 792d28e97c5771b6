// Compares a number with the sum of its proper divisors.
function aliquot_sum(n) {
    function from(d) {
        return d > n / 2
            ? 0
            : (n % d === 0 ? d : 0) + from(d + 1);
    }
    return from(1);
}

function classify(n) {
    const sum = aliquot_sum(n);
    if (sum === n) {
        return "perfect";
    } else if (sum > n) {
        return "abundant";
    } else {
        return "deficient";
    }
}

classify(496);
