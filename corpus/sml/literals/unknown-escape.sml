val path = "C:\docs"
