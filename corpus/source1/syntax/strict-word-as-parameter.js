function interest(principal, yield) { return principal; }
