display(“hello”);
