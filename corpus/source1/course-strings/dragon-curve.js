// The turns of a dragon curve, by two rewriting rules.
function left_turns(depth) {
    return depth === 0
        ? ""
        : left_turns(depth - 1) + "L" + right_turns(depth - 1);
}

function right_turns(depth) {
    return depth === 0
        ? ""
        : left_turns(depth - 1) + "R" + right_turns(depth - 1);
}

const start = "F";
start + left_turns(6);
