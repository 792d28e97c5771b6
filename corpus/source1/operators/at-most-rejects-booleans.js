false <= true;
