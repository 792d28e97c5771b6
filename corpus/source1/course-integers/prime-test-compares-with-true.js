// Mistake: === does not take booleans; the test alone is enough.
function has_factor(n, d) {
    return d * d > n
        ? false
        : n % d === 0
        ? true
        : has_factor(n, d + 1);
}

function count_primes(n) {
    return n < 2
        ? 0
        : (has_factor(n, 2) === true ? 0 : 1) + count_primes(n - 1);
}

count_primes(100);
