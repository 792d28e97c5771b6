fun hungry _ = hungry
