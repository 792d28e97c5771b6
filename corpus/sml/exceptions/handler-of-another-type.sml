fun ratio (a, b) = Int.div (a, b) handle Div => "undefined"
