fun sign n = case n of | 0 => 0 | _ => 1
