// Mistake: Source §1 has no properties.
function rule(width) {
    return width === 0 ? "" : "-" + rule(width - 1);
}

function framed(text, width) {
    const edge = "+" + rule(width + 2) + "+";
    return edge + "\n| " + text + " |\n" + edge;
}

function banner(text) {
    return framed(text, text.length);
}

banner("Welcome");
