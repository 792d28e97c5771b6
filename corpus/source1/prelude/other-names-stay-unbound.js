substring("text", 1);
