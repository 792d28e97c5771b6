val (plain, applied) = ([], rev [])
