val r = case (fn x => x) of id => (id "a", id #"b")
