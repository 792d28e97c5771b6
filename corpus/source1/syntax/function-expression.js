const f = function (x) { return x; };
