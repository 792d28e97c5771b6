// Mistake: the name is declared with one spelling and used with another.
function is_triangle(a, b, c) {
    return a + b > c && a + c > b && b + c > a;
}

function heron(a, b, c) {
    const semiperimeter = (a + b + c) / 2;
    return math_sqrt(semiperimeter
                     * (semiperimeter - a)
                     * (semiperimiter - b)
                     * (semiperimeter - c));
}

const area = (a, b, c) => is_triangle(a, b, c) ? heron(a, b, c) : 0;

area(3, 4, 5);
