typeof 1 === "number";
