int@km: leg;
int@hour: drive;
any: pace = leg div drive;
any: twice = [leg, 2 * leg];
constraint twice[2] >= pace * drive;
constraint twice[2] >= pace;  %! error unit-mismatch
