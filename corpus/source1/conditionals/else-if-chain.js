function grade(mark) {
    if (mark >= 80) {
        return "A";
    } else if (mark >= 60) {
        return "B";
    } else {
        return "C";
    }
}
