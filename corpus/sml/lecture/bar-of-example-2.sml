fn (w2, y, v) => let val bar = (w2, y v) in bar end;
