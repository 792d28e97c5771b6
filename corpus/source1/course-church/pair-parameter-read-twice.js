// The parameter entry is monomorphic, so both selections give one type.
const make_pair = (a, b) => select => select(a, b);
const first = p => p((a, b) => a);
const second = p => p((a, b) => b);

function describe(entry) {
    return first(entry) + ": " + stringify(second(entry) * 100);
}

const apples = make_pair("apples", 0.4);

display("shares");
display(describe(apples));

describe(make_pair("pears", 0.6));
