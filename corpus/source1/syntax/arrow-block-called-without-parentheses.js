() => { return 1; }();
