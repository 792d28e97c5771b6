const n = +"1";
