"hello"();
