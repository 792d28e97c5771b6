val type = "circle"
