// A point answers to the names of its coordinates.
function point(x, y) {
    return field => field === "x"
        ? x
        : field === "y"
        ? y
        : error(field, "unknown field:");
}

function distance(p, q) {
    const dx = p("x") - q("x");
    const dy = p("y") - q("y");
    return math_sqrt(dx * dx + dy * dy);
}

distance(point(0, 0), point(3, 4));
