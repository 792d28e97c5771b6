type Box a = Box a;
main : Box Int Bool;
main = Box 1
