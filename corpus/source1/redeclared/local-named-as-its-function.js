function area(r) {
    const area = math_PI * r * r;
    return area;
}
