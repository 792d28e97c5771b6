const now = new Date();
