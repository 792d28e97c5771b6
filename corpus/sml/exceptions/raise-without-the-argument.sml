fun fail () = raise Fail
