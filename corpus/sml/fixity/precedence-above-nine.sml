infix 10 **
