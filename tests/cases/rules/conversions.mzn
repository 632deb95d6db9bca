float: dial;   %@ unit fahrenheit
float: oven;   %@ unit celsius
int: minutes;  %@ unit minute
int: hours;    %@ unit hour
float: miles;  %@ unit mile
float: far = /*@ conversion */ (1.609 * miles);
int: source;
constraint oven = /*@ conversion */ ((dial - 32.0) * 5.0 / 9.0);
constraint hours = /*@ conversion */ ((minutes + 59) div 60);
constraint hours = /*@ conversion */ (ceil(minutes / 60));
constraint minutes = /*@ conversion */ (source * 60);
constraint hours = /*@ conversion */ (minutes * 60);  %! error conversion "1/60"
constraint dial = 1.8 * oven;  %! error scale-mismatch
%! infer far = kilometre
%! infer source = hour
