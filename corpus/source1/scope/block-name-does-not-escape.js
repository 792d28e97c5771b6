{ const hidden = 1; }
hidden;
