let id = fn x => x in (id 1, id true) end
