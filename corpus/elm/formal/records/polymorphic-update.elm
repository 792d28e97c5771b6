main = \v -> \r -> { r | slot = v }
