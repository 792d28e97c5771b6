type Box = Box a;
main = 0
