function fail() { throw "no"; }
