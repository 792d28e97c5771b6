"abc";
size it;
val twice = it * 2;
