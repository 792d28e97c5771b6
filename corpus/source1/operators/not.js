const flip = b => !b;
!!flip(true);
