const f=x=>x<0?-x:x;f(-1);
