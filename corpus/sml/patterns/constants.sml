fun digit 0 = "zero" | digit ~1 = "minus one" | digit _ = "other"
fun answer "yes" = true | answer _ = false
fun vowel #"a" = true | vowel #"e" = true | vowel _ = false
fun go () = 1
