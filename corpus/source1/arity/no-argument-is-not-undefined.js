const ignore = x => 1;
ignore();
