val log = ref [];
log := ["started"];
