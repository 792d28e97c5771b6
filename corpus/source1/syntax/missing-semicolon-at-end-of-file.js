1 + 2

// the position is just after the last token
