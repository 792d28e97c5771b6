// The local name result is generalised, so timed may give anything.
function timed(task) {
    const start = get_time();
    const result = task();
    display(get_time() - start, "milliseconds:");
    return result;
}

function ackermann(m, n) {
    return m === 0
        ? n + 1
        : ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1));
}

timed(() => ackermann(2, 3));
