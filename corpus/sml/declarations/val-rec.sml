val rec count = fn [] => 0 | _ :: rest => 1 + count rest
val rec ping = fn 0 => "ping" | n => pong (n - 1)
and pong = fn 0 => "pong" | n => ping (n - 1)
val rec down : int -> int list = fn 0 => [] | n => n :: down (n - 1)
