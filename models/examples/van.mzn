% Which parcels should the van take, to earn the most in one shift?
set of int: PARCEL = 1..4;

int: payload = 900;  %@ unit kg
int: shift = 480;  %@ unit minute
array[PARCEL] of int: weight = [400, 250, 350, 300];  %@ unit kg
array[PARCEL] of int: fee = [90, 60, 85, 40];  %@ unit euro
array[PARCEL] of int: detour = [150, 90, 200, 60];

array[PARCEL] of var 0..1: load;
var int: earned = sum(p in PARCEL)(load[p] * fee[p]);

% The mistake: this should add up weights, and adds up fees.
constraint sum(p in PARCEL)(load[p] * fee[p]) <= payload;
constraint sum(p in PARCEL)(load[p] * detour[p]) <= shift;

solve maximize earned;
