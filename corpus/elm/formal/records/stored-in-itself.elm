main = \r -> { r | next = r }
