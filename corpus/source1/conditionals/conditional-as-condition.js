const f = (a, b, c) => (a ? b : c) ? 1 : 0;
