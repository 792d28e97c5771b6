const negate = x => -x;
