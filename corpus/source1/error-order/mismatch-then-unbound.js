-true;
missing;
