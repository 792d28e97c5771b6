// Counts the routes across a grid that avoid blocked corners.
function paths(right, down, is_blocked) {
    if (right < 0 || down < 0 || is_blocked(right, down)) {
        return 0;
    } else if (right === 0 && down === 0) {
        return 1;
    } else {
        return paths(right - 1, down, is_blocked)
             + paths(right, down - 1, is_blocked);
    }
}

const open_field = (x, y) => false;
const above_diagonal = (x, y) => x > y;

paths(5, 5, open_field) / paths(5, 5, above_diagonal);
