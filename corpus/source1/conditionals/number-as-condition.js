1 ? "yes" : "no";
