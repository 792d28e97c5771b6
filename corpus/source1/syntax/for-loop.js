function count() {
    for (let i = 0; i < 3; i = i + 1) { display(i); }
}
