type Light = Red | Green;
type Wine = White | Red;
main = 0
