// Integration by the trapezoid rule.
function integrate(f, from, to, strips) {
    const width = (to - from) / strips;

    function area(i) {
        const left = from + i * width;
        return (f(left) + f(left + width)) * width / 2;
    }

    function total(i, so_far) {
        return i === strips ? so_far : total(i + 1, so_far + area(i));
    }

    return total(0, 0);
}

integrate(math_sin, 0, math_PI, 1000);
