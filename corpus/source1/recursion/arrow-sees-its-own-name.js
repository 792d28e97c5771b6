const down = n => n === 0 ? "liftoff" : down(n - 1);
