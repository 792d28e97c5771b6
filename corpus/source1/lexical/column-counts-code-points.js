"😀😀" + smile;
