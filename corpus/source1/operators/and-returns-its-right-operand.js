const both = (a, b) => a && b;
both(true, "yes");
