const größe = 2;
const 面积 = λ => λ * größe;
面积(3);
