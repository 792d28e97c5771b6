// The main step comes first and the details follow.
function cube_root(x) {
    return refine(math_max(x, 1));

    function refine(guess) {
        return is_close(guess) ? guess : refine(next(guess));
    }
    function is_close(guess) {
        return math_abs(guess * guess * guess - x) < 1e-9;
    }
    function next(guess) {
        return guess - (guess - x / (guess * guess)) / 3;
    }
}

cube_root(27);
