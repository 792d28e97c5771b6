val broken : string = raise Fail "not yet";
val n = size broken;
