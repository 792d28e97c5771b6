const a = ;
"unclosed
