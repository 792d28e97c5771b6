1;
debugger;
