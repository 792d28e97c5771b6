// How long a loan takes to repay.
const months_per_year = 12;

function monthly_rate(percent) {
    return percent / 100 / months_per_year;
}

function months_to_repay(debt, percent, payment) {
    const interest = debt * monthly_rate(percent);
    return debt <= 0
        ? 0
        : payment <= interest
        ? Infinity
        : 1 + months_to_repay(debt + interest - payment, percent, payment);
}

stringify(months_to_repay(20000, 4.5, 350)) + " months";
