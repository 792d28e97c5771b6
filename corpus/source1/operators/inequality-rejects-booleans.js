const xor = (a, b) => !a !== !b;
