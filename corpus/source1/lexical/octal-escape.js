const bell = "\07";
