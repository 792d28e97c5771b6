const k = a => b => c => b;
