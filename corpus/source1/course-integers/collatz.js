// The start below a limit whose Collatz chain is longest.
function next(n) {
    return n % 2 === 0 ? n / 2 : 3 * n + 1;
}

function chain_length(n) {
    return n === 1 ? 1 : 1 + chain_length(next(n));
}

function longest_chain(limit) {
    function scan(n, best) {
        return n >= limit
            ? best
            : scan(n + 1, chain_length(n) > chain_length(best) ? n : best);
    }
    return scan(1, 1);
}

longest_chain(100);
