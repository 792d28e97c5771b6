// Two ways to apply a function again and again.
function until(is_done, step, value) {
    return is_done(value) ? value : until(is_done, step, step(value));
}

function times(n, step) {
    return n === 0
        ? value => value
        : value => times(n - 1, step)(step(value));
}

display(until(n => n > 1000, n => 2 * n, 1));
display(times(3, b => !b)(true));

times(4, s => "(" + s + ")")("core");
