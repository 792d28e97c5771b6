datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
datatype gauge = Gauge of real ref
fun isLeaf t = t = Leaf
fun sameGauge (a as Gauge _, b) = a = b
