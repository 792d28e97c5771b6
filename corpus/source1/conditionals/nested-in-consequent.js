const f = (a, b) => a ? b ? "both" : "first" : "none";
