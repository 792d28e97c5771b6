math_sqrt("4");
