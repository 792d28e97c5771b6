fun isHalf x = x = 0.5
