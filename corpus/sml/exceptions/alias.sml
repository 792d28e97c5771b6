exception Oops = Fail
fun message f = (f (); "") handle Oops text => text
