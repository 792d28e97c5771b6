const random = math_random;
const clock = get_time;
