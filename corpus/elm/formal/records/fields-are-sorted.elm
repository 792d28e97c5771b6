main = { width = 3, filled = True, corners = [] }
