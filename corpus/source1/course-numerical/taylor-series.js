// A power series, given its first term and how each term follows from the last.
function series(next_term, first, terms) {
    function go(k, term, sum) {
        return k > terms
            ? sum
            : go(k + 1, next_term(term, k), sum + term);
    }
    return go(1, first, 0);
}

const exp = x => series((term, k) => term * x / k, 1, 30);

const sin = x =>
    series((term, k) => -term * x * x / (2 * k * (2 * k + 1)), x, 15);

math_abs(exp(1) - math_E) < 1e-9 && math_abs(sin(math_PI)) < 1e-9;
