const s = `never
ends;
