type chain = int * chain option
