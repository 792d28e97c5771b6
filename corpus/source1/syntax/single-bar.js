true | false;
