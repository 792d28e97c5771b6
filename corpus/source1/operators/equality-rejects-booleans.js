const done = 1 < 2;
done === true;
