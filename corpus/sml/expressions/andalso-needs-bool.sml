fun check xs = length xs andalso true
