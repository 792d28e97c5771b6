// The wrapper gives whatever its task gives.
function timed(task) {
    const start = get_time();
    const result = task();
    display(get_time() - start, "milliseconds:");
    return result;
}

function ackermann(m, n) {
    if (m === 0) { return n + 1; } else {}
    if (n === 0) { return ackermann(m - 1, 1); } else {}
    return ackermann(m - 1, ackermann(m, n - 1));
}

timed(() => ackermann(2, 3));
