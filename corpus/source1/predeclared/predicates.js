const b = is_boolean;
const n = is_number;
const s = is_string;
const u = is_undefined;
