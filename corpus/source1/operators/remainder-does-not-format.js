"%d items" % 3;
