const scale = k => x => k * x;
