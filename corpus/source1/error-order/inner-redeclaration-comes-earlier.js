const a = () => { const b = 1; const b = 2; };
const a = 3;
