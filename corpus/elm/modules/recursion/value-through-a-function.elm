module ValueThroughAFunction exposing (..)

start = step 3
step n = if n > 0 then n else start
