// Mistake: the search gives a number when it succeeds and false when it fails.
function inverse(a, modulus) {
    function attempt(candidate) {
        return a * candidate % modulus === 1
            ? candidate
            : candidate < modulus
            ? attempt(candidate + 1)
            : false;
    }
    return attempt(1);
}

const divide = (a, b, modulus) => a * inverse(b, modulus) % modulus;

divide(3, 7, 26);
