val greeting = "hello" ^ #"!"
