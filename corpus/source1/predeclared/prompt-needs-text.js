prompt();
