const a = 1;
/* to be continued
a + 1;
