local
  fun go ([], acc) = acc
    | go (x :: xs, acc) = go (xs, x :: acc)
in
  fun reverse xs = go (xs, [])
  local val seed = [1, 2] in val backwards = reverse seed end
end
