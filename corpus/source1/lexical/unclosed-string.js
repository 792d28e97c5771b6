display("hello);
