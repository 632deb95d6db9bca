type Parcel = record(int@kg: load, bool: urgent, tuple(int, int): size);
Parcel: one;
%@ unit kilogram for one.load
Parcel: other;
%@ unit m for other.load    %! error bad-pragma "kg"
%@ unit m for other.lid     %! error bad-pragma "no field"
%@ unit m for other.urgent  %! error bad-pragma "no numbers"
%@ unit m for other.size    %! error bad-pragma "has fields"
