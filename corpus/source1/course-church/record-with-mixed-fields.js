// A dispatch function gives one type for all its fields.
function student(name, year) {
    return field => field === "name" ? name : year;
}

function greeting(s) {
    return "Hello, " + s("name");
}

function years_left(s) {
    return 4 - s("year");
}

display("enrolling");
greeting(student("Ada", 2));
