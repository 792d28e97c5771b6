// Mistake: what prompt gives is a string until it is parsed.
function to_fahrenheit(celsius) {
    return celsius * 9 / 5 + 32;
}

function describe(fahrenheit) {
    return fahrenheit < 32
        ? "freezing"
        : fahrenheit < 80
        ? "mild"
        : "hot";
}

const answer = prompt("Degrees Celsius?");

describe(to_fahrenheit(answer));
