val third = #3 ("a", "b")
