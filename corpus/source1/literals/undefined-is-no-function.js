undefined();
