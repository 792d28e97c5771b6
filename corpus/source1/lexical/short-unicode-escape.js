const s = "ok" + "\u12";
