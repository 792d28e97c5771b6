// Draws a pyramid as one string of several lines.
function copies(piece, n) {
    return n <= 0 ? '' : piece + copies(piece, n - 1);
}

function pyramid(height, brick) {
    function row(i) {
        return copies(' ', height - i) + copies(brick, 2 * i - 1) + '\n';
    }
    function rows_from(i) {
        return i > height ? '' : row(i) + rows_from(i + 1);
    }
    return rows_from(1);
}

pyramid(5, '#');
