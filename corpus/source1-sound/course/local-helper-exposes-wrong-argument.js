// Mistake: the rate is a string. Only the local helper uses it.
function savings(deposit, rate, years) {
    const factor = rate;
    function grow(balance, remaining) {
        return remaining === 0
            ? balance
            : grow(balance + deposit, remaining - 1);
    }
    return grow(0, years) * factor;
}

const yearly_deposit = 1200;
const rate = prompt("Growth factor?");

savings(yearly_deposit, rate, 10);
