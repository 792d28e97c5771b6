const agent = 017;
