val name = "Ada
