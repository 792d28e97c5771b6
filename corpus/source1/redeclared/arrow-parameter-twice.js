const f = (_, _) => 0;
