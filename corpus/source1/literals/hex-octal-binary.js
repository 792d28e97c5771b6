0xFF + 0Xab + 0o17 + 0O7 + 0b101 + 0B1;
