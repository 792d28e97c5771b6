module InParameters exposing (..)

type Id = Id Int

unwrap (Id n) = n
third ( _, _, c ) = c
area { width, height } = width * height
thunk () = \(Id a) ( b, _ ) -> a + b
