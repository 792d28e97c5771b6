fun shout (s : string) : int = s ^ "!"
