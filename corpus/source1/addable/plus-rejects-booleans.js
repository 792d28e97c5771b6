true + true;
