type item = {name : string, price : real, stock : int}

fun value ({price, stock, ...} : item) = price * real stock

fun total items = foldl (fn (i, sum) => value i + sum) 0.0 items

fun remove (_, []) = []
  | remove (x, y :: ys) = if x = y then ys else y :: remove (x, ys)

fun restock n ({name, price, stock} : item) = {name = name, price = price, stock = stock + n}

fun totalWithout (unwanted : item, items) = total (remove (unwanted, items))
