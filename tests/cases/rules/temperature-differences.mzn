float: inside;   %@ unit coord(celsius)
float: outside;  %@ unit coord(celsius)
float: step;     %@ unit celsius
float: drop;     %@ unit fahrenheit
float: dial;     %@ unit coord(fahrenheit)
constraint drop = /*@ conversion */ ((inside - outside) * 1.8);
constraint drop >= /*@ conversion */ (step * 1.8);
constraint dial = /*@ conversion */ (inside * 1.8);  %! error conversion "32"
