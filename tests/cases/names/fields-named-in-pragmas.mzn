% A unit for a field of one array leaves the synonym, and so the other array, alone.
type Parcel = record(int: fee, tuple(int, int): size);
array[1..2] of Parcel: home;
array[1..2] of Parcel: abroad;
any: pair = (home[1].fee, 5);
int: purse;  %@ unit dollar
%@ unit euro for home.fee
%@ unit cm for home.size.2, pair.2
constraint abroad[1].fee <= purse;
constraint home[1].size.2 <= pair.2;
constraint home[1].size.2 <= pair.1;  %! error unit-mismatch
