"first half \
second half";
