{ 1; } else { 2; }
