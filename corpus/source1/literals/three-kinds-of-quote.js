'single' + "double" + `back`;
