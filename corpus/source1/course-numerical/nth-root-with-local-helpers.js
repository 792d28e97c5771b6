// Newton's iteration for the n-th root, with its helpers kept local.
function nth_root(x, n) {
    function residual(guess) {
        return math_pow(guess, n) - x;
    }
    function better(guess) {
        return guess - residual(guess) / (n * math_pow(guess, n - 1));
    }
    function search(guess) {
        return math_abs(residual(guess)) < 1e-10
            ? guess
            : search(better(guess));
    }
    return search(1);
}

nth_root(243, 5);
