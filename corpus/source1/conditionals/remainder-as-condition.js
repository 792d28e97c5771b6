const parity = n => n % 2 ? "odd" : "even";
