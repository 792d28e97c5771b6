datatype shape = Circle of {radius : real} | Box of {w : real, h : real}
fun width (Circle {radius}) = 2.0 * radius
  | width (Box b) = #w b
val makeBox = Box
