display("hello", "greeting:");
