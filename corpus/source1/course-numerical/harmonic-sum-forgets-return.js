// Mistake: the recursive branch drops its value, which makes sum undefined.
function harmonic(n) {
    function loop(k, sum) {
        if (k > n) {
            return sum;
        } else {
            loop(k + 1, sum + 1 / k);
        }
    }
    return loop(1, 0);
}

const euler_gamma = 0.5772156649;

harmonic(1000) - math_log(1000) - euler_gamma;
