// Mistake: an arrow function with braces needs a return.
function moving_average(signal, width) {
    return t => {
        (signal(t - width) + signal(t) + signal(t + width)) / 3;
    };
}

function noisy(t) {
    return math_sin(t) + math_random() / 10;
}

const smooth = moving_average(noisy, 0.01);

display(noisy(1));
smooth(1) - math_sin(1);
