2 * math_pi;
