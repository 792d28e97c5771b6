"abc" - "c";
