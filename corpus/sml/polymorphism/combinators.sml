fun k x _ = x
fun s f g x = f x (g x)
fun flip f a b = f b a
fun curry f a b = f (a, b)
fun twice f = f o f
