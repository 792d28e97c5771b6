const f = undefined => undefined + 1;
