true?.5:1;
