// The result of golden is unknown: its local name is generalised before
// settle, which is declared later, has been typed.
function golden() {
    const ratio = settle(x => 1 + 1 / x, 1);
    return ratio;
}

function settle(step, value) {
    return math_abs(step(value) - value) < 1e-9
        ? value
        : settle(step, step(value));
}

display("the golden ratio");
golden();
