1 + nowhere;
