const nothing = undefined;
