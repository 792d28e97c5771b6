const now = () => 0;
now(1);
