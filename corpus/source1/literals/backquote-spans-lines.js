const poem = `roses are red,
types are inferred`;
