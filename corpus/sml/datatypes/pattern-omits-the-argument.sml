fun present SOME = true
