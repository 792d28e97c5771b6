// Mistake: a name declared in a branch ends with that branch.
function ordinal(n) {
    if (n % 10 === 1 && n % 100 !== 11) {
        const suffix = "st";
    } else if (n % 10 === 2 && n % 100 !== 12) {
        const suffix = "nd";
    } else if (n % 10 === 3 && n % 100 !== 13) {
        const suffix = "rd";
    } else {
        const suffix = "th";
    }
    return stringify(n) + suffix;
}

ordinal(22);
