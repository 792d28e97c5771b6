true ? 1 : never;
