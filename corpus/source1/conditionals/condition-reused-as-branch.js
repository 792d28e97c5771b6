const f = x => x ? x : 0;
