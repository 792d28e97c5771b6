type Shelf = Shelf (List Book);
type Book = Book Int;
main = 0
