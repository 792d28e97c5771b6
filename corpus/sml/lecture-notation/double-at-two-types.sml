let double = fn x => x+x in (double 3, double 3.0) end
