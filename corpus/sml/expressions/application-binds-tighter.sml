fun shout s = print s ^ "!"
