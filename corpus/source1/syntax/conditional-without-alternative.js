true ? 1;
