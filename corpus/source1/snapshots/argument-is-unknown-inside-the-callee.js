(x => {
    const y = x;
    return y;
})(1);
