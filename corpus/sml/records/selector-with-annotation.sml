type employee = {name : string, pay : real}
fun raised (e : employee) = #pay e * 1.1
fun names (es : employee list) = map #name es
fun payOf ({pay, ...} : employee) = pay
