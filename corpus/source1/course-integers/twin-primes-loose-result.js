// Trial division written with && and || alone. The use in a conditional
// is what makes the results bool.
function has_no_factor(n, d) {
    return d * d > n || n % d !== 0 && has_no_factor(n, d + 1);
}

function all_prime(a, b) {
    return has_no_factor(a, 2) && has_no_factor(b, 2);
}

function next_twin(n) {
    return all_prime(n, n + 2) ? n : next_twin(n + 1);
}

next_twin(1000);
