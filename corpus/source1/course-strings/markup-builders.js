// Functions that wrap text in tags.
const tag = name => body => `<` + name + `>` + body + `</` + name + `>`;

const bold = tag("b");
const item = tag("li");
const list = tag("ol");

function items(n, content) {
    return n === 0 ? "" : items(n - 1, content) + item(content(n));
}

const heading = `<h1>
  Squares
</h1>`;

heading + list(items(5, n => bold(stringify(n * n))));
