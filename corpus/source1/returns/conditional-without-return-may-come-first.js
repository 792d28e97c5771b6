function f(x) {
    if (x < 0) { display("negative"); } else {}
    return x;
}
