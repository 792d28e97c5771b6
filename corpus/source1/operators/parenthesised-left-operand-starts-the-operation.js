const r = ("a" + "b") * 2;
