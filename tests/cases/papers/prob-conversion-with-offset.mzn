float: bath;   %@ unit celsius
float: shown;  %@ unit fahrenheit
constraint shown = /*@ conversion */ (1.8 * bath + 32);
constraint shown = /*@ conversion */ (1.8 * bath);  %! error conversion
