constructor;
