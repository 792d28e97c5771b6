const not_blank = s => s !== "";
