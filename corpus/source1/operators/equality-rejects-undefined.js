const is_missing = x => x === undefined;
