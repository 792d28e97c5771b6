function square(n) {
    return n * n;
}
function twice(x) { return x + x; }
function apply(f, x) { return f(x); }
const greeting = "hello";
const alias = greeting;
square(alias);
twice(true);
apply(square, "x");
apply(f => f(1) / 2, y => "s");
math_pow(2, "3");
square(1, 2);
greeting(1);
true && math_PI - greeting;
