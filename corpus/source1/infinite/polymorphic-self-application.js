const id = x => x;
id(id);
