function noop() {}
const ignore = x => {};
