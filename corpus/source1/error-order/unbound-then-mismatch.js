missing;
-true;
