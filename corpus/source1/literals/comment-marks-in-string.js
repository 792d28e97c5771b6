const url = "scheme://path/*not a comment";
1;
