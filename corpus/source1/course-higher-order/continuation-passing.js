// Each function hands its result to another.
function sum_to(n, k) {
    return n === 0
        ? k(0)
        : sum_to(n - 1, rest => k(n + rest));
}

function safe_divide(a, b, succeed, fail) {
    return b === 0
        ? fail("division by zero")
        : succeed(a / b);
}

display(sum_to(4, total => total > 5));

sum_to(10, total => safe_divide(total, 10, stringify, message => message));
