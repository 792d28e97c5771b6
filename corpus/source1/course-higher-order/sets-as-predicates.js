// A set is the function that says whether a value belongs to it.
const empty = x => false;
const singleton = member => x => x === member;
const interval = (low, high) => x => low <= x && x <= high;

function union(a, b) {
    return x => a(x) || b(x);
}

function difference(a, b) {
    return x => a(x) && !b(x);
}

display(union(singleton("yes"), empty)("no"));

difference(interval(1, 10), union(singleton(4), singleton(7)))(5);
