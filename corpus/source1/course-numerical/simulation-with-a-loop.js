// Mistake: Source §1 has no loops.
const growth = 3.7;

function logistic(x) {
    return growth * x * (1 - x);
}

function population_after(years, start) {
    let x = start;
    for (let i = 0; i < years; i = i + 1) {
        x = logistic(x);
    }
    return x;
}

population_after(50, 0.2);
