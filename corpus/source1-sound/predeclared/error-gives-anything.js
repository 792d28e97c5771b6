const fail = (value, text) => error(value, text);
const f = c => c ? "fine" : error("failed");
