type Span = Span Int Int;
main = case Span 1 2 of [ Span from -> from ]
