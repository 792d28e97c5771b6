val empty = ""
val simple = "\a\b\t\n\v\f\r\"\\"
val numbered = "\065\u0041\^A"
val gap = "one \
          \line"
val notAComment = "(* still a string"
