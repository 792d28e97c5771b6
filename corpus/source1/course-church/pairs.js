// A pair hands its two parts to a selector.
function make_pair(a, b) {
    return select => select(a, b);
}

const first = p => p((a, b) => a);
const second = p => p((a, b) => b);

function swap(p) {
    return select => p((a, b) => select(b, a));
}

display(first(make_pair(1, "one")) + 1);
display(second(second(make_pair(1, make_pair("two", true)))));

first(swap(make_pair(1, "one")));
