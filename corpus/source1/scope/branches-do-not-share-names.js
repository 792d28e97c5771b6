if (true) { const a = 1; a; } else { a; }
