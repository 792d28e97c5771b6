const s = 'two
lines';
