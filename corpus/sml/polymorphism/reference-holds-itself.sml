fun tie r = r := r
