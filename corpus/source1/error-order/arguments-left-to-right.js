display(math_abs(), !1);
