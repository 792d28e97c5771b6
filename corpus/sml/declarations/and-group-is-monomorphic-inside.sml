fun same x = x
and user () = same 3
