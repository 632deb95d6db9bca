unit type cloth;
unit cloth: thread;
unit cloth: ell = 2.5@thread;
int@ell: bolt;
int@thread: a = bolt + 1@thread;        %! error scale-mismatch
int@thread: b = ceil(bolt + 1@thread);
