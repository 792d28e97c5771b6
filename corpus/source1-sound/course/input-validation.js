// Asks again until the answer is acceptable.
function ask_until(question, convert, is_acceptable) {
    const value = convert(prompt(question));
    if (is_acceptable(value)) {
        return value;
    } else {}
    display(value, "not acceptable:");
    return ask_until(question, convert, is_acceptable);
}

const name = ask_until("Name?", text => text, text => text !== "");
const age = ask_until("Age?",
                      text => parse_int(text, 10),
                      n => n >= 0 && n < 130);

name + " is " + stringify(age);
