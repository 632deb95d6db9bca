% Two units meet at their nearest common ancestor; a second basic unit meets neither.
unit type cloth;
unit cloth: nail;
unit cloth: span = 4@nail;
unit cloth: ell = 5@span;
unit cloth: bolt = 7@span;
unit cloth: strip;
unit cloth: roll = 10@strip;
int@ell: bought;
int@bolt: stocked;
int@roll: foreign;
int@span: together = bought + stocked;
int@nail: finest = bought + stocked;
constraint bought <= foreign;  %! error scale-mismatch
