const start = runtime();
