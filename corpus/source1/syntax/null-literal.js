const empty = null;
