const n = 3;
`n is ${n}`;
