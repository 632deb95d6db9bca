set of int: HALL = 1..4;   %@ unit HALL
set of int: OFFER = 1..9;  %@ unit OFFER
array[OFFER] of int: price;
array[OFFER] of int: lasts;
constraint forall(h in HALL)(  %! error unit-mismatch
  price[h] > 0 /\
  lasts[h] > 0);
constraint forall(h in HALL)(
  lasts[h] < 9);  %! error unit-mismatch
