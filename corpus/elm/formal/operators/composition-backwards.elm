main = not >> (<) 0
