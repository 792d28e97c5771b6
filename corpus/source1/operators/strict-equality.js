const same = (a, b) => a === b;
