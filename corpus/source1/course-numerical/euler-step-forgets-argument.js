// Mistake: the recursive call leaves out the step size.
const gravity = 9.81;

function acceleration(speed) {
    return gravity - 0.02 * speed * speed;
}

function fall(speed, seconds, dt) {
    if (seconds <= 0) {
        return speed;
    } else {
        const faster = speed + acceleration(speed) * dt;
        return fall(faster, seconds - dt);
    }
}

fall(0, 10, 0.01);
