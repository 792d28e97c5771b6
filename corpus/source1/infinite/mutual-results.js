const ping = () => pong;
const pong = () => ping;
