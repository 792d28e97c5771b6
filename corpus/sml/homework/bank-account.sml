exception Overdrawn of {wanted : int, available : int}

fun newAccount opening =
  let
    val balance = ref opening
    val history = ref []
    fun record change = (balance := !balance + change; history := change :: !history)
    fun withdraw n =
      if n > !balance then raise Overdrawn {wanted = n, available = !balance} else record (~n)
  in
    {deposit = record, withdraw = withdraw, statement = fn () => rev (!history)}
  end

val {deposit, withdraw = spend, ...} = newAccount 100

val shortfall = (deposit 5; spend 500; 0) handle Overdrawn {wanted, available} => wanted - available
