fun isDiv e = e = Div
