const whole = 42;
const fraction = 0.125;
const no_whole = .5;
const no_fraction = 5.;
