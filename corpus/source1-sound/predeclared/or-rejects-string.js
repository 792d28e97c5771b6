false || "default";
