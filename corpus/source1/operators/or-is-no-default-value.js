const name = prompt("name?") || "anonymous";
