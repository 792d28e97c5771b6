// A table is a function from keys to values.
function with_default(value) {
    return key => value;
}

function extend(table, key, value) {
    return wanted => wanted === key ? value : table(wanted);
}

function map_values(f, table) {
    return key => f(table(key));
}

display(extend(with_default("?"), 1, "one")(1));

map_values(price => price * 1.09,
           extend(extend(with_default(0), "tea", 2), "cake", 5))("cake");
