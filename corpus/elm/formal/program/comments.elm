-- before the first statement
one = 1; {- between {- nested -} statements -}
main = one -- after the last
