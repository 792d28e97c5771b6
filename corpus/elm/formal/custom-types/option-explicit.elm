type Option a = None | Some a;
orElse = \default -> \option -> case option of [ Some v -> v; None -> default ];
last = foldl (\x -> \seen -> Some x) None;
main = last [1, 2] |> orElse 0
