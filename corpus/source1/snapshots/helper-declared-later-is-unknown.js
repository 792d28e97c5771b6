function main() {
    const r = helper();
    return r;
}
function helper() { return 1; }
