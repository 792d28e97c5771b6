const f = x => true ? () => x : x;
