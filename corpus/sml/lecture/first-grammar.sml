if (1 + 2 * 3 < 4) orelse (5 - 1 = 4) then true else false;
