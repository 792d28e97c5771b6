const tolerance = "none";
