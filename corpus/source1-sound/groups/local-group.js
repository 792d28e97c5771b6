function parity(n, if_even, if_odd) {
    function even(k) { return k === 0 ? if_even : odd(k - 1); }
    function odd(k) { return k === 0 ? if_odd : even(k - 1); }
    return even(n);
}
