"pear" > "apple";
