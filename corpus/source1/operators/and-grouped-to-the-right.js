true && (false && 2);
