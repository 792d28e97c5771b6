3 + " apples";
