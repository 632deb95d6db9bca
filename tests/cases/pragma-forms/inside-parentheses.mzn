int: hours;    %@ unit hour
int: minutes;  %@ unit minute
int: fee;      %@ unit euro
constraint minutes = 1 + (/*@ conversion */ (hours * 60));
constraint minutes = 2 * ( /*@ as minute */ hours);
constraint fee = /*@ as euro */ (/*@ conversion */ (hours * 60));
constraint minutes = (/*@ conversion */ (hours * 50));  %! error conversion "60"
