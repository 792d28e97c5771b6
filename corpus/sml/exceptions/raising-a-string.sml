fun fail () = raise "error"
