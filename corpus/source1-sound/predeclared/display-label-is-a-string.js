display("label:", 1);
