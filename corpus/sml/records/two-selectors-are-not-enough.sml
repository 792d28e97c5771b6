fun sum pair = #1 pair + #2 pair
