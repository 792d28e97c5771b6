const ready = () => true;
ready ? 1 : 0;
