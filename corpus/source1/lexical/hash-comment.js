const a = 1; # not a comment here
