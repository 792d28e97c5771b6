reset = \r -> { r | count = 0, done = False };
main = reset { count = 9, done = True, log = [1] }
