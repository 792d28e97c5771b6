fun label {name, age : int, pet as SOME _} = (name ^ Int.toString age, pet)
  | label {name, ...} = (name, NONE)
