false || 7;
