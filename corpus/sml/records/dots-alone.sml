fun nameOf {name, ...} = name ^ "!"
