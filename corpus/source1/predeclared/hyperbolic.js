const sinh = math_sinh;
const cosh = math_cosh;
const tanh = math_tanh;
const asinh = math_asinh;
const acosh = math_acosh;
const atanh = math_atanh;
