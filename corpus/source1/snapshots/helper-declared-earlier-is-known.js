function helper() { return 1; }
function main() {
    const r = helper();
    return r;
}
