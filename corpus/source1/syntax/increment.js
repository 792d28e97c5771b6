const next = n => n++;
