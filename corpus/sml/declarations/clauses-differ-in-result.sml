fun describe 0 = "none"
  | describe n = n > 0
