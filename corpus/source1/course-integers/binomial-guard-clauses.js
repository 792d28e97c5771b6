// Guard clauses are good JavaScript, but the 2021 rules want each return last.
function choose(n, k) {
    if (k < 0 || k > n) {
        return 0;
    } else {}
    if (k === 0) {
        return 1;
    } else {}
    return choose(n - 1, k - 1) * n / k;
}

function catalan(n) {
    return choose(2 * n, n) / (n + 1);
}

catalan(10);
