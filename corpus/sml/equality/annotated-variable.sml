fun differ (a : ''t, b) = a <> b
fun keep (x : ''t) = x
