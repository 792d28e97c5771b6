const f = x => x + f;
