val q = 7.0 div 2.0
