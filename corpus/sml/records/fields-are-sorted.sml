val book = {year = 1997, title = "Definition", Pages = 114, in_print = true}
