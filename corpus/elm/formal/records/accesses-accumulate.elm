main box =
    if box.open then
        box.width * box.height

    else
        0
