val config = {window = {size = (80, 24)}, onExit = fn () => 0}
val rows = #2 (#size (#window config))
val code = #onExit config ()
