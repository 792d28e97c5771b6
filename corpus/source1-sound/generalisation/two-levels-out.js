const f = a => b => {
    const g = c => {
        const d = a;
        return d;
    };
    return g(b);
};
