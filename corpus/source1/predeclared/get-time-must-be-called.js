get_time() - get_time;
