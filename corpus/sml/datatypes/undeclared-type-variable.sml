datatype box = Box of 'a
