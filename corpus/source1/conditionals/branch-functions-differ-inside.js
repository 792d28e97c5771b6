true ? x => 1 : y => "one";
