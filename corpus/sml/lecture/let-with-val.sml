let val x = 5 in (let val y = x + 2 in x + y end) end;
