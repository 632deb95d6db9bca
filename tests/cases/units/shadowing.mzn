% The model's `minute` and `day` hide the library's, whose other units keep their meaning.
%@ unit time: minute = 100@s
enum day;
int: own;      %@ unit minute
int: usual;    %@ unit min
int: shift;    %@ unit hour
int: horizon;  %@ unit day
int: sprint;   %@ unit week
constraint usual = 60 * shift;
constraint own = 36 * shift;
constraint horizon <= sprint;  %! error unit-mismatch
