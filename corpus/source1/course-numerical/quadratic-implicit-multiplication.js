// Mistake: 2(a) is a call, not a product.
function discriminant(a, b, c) {
    return b * b - 4 * a * c;
}

function larger_root(a, b, c) {
    const d = discriminant(a, b, c);
    if (d < 0) {
        return NaN;
    } else {
        return (-b + math_sqrt(d)) / 2(a);
    }
}

larger_root(1, -3, 2);
