// Mistake: each alternative needs its own comparison.
function is_vowel(letter) {
    return letter === "a" || "e" || "i" || "o" || "u";
}

function article(first_letter) {
    return is_vowel(first_letter) ? "an" : "a";
}

function phrase(first_letter, rest) {
    return article(first_letter) + " " + first_letter + rest;
}

display(phrase("p", "ear"));
phrase("a", "pple");
