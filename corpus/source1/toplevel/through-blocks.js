{ 1; { true; "deep"; } }
