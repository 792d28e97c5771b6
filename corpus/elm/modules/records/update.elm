module Update exposing (..)

rename name r = { r | name = name }
move r = { r | x = r.x + r.speed, moving = True }
moved = move { x = 0.5, speed = 1, moving = False, id = 'a' }
