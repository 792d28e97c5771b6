missing(!1);
