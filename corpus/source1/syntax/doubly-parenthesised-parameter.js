const f = ((x)) => x;
