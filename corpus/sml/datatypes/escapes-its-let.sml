val token = let datatype hidden = Token in Token end
