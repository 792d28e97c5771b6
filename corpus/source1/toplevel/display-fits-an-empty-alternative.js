if (true) { display("hi"); } else {}
