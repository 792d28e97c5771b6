exception Carry of 'a
