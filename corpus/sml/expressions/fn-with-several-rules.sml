val name = fn LESS => "<" | EQUAL => "=" | GREATER => ">"
