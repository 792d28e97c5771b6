const sign = x => x > 0 ? 1 : x < 0 ? "minus" : 0;
