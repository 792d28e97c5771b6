val width = 3 and area = width * 2
