// Building tests from smaller tests.
const both = (p, q) => x => p(x) && q(x);
const either = (p, q) => x => p(x) || q(x);
const not = p => x => !p(x);

const multiple_of = k => n => n % k === 0;
const below = limit => x => x < limit;

function count(test, n) {
    return n === 0 ? 0 : (test(n) ? 1 : 0) + count(test, n - 1);
}

display(both(below("m"), not(below("c")))("fig"));

count(both(either(multiple_of(3), multiple_of(5)), not(below(20))), 100);
