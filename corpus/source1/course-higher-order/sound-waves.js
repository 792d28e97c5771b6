// A wave maps a time in seconds to an amplitude.
const silence = t => 0;

function tone(hertz) {
    return t => math_sin(2 * math_PI * hertz * t);
}

function mix(a, b) {
    return t => (a(t) + b(t)) / 2;
}

function delay(wave, seconds) {
    return t => t < seconds ? silence(t) : wave(t - seconds);
}

function fade(wave, half_life) {
    return t => wave(t) * math_pow(0.5, t / half_life);
}

const chord = fade(mix(tone(440), delay(tone(660), 0.25)), 1);

chord(0.5);
