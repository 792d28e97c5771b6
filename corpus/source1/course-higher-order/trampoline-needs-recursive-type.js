// A step gives either the answer or the next step, which no finite type describes.
function countdown(n) {
    return (finish, resume) => n === 0
        ? finish("done")
        : resume(countdown(n - 1));
}

function run(step) {
    return step(answer => answer, next => run(next));
}

const rounds = 1000;

display("starting");
run(countdown(rounds));
