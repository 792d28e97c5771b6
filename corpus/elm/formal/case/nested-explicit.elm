main = \xs -> \ys -> case xs of [ x :: _ -> case ys of [ y :: _ -> [(x, y)]; _ -> [] ]; _ -> [] ]
