var int@coord(km): depot;
var int@coord(km): halt;
var int@km: leg = halt - depot;
var int@hour: drive;
int@(km/hour): pace;
constraint leg = drive * pace;
var int@coord(km): beyond = halt + leg;
var int@coord(km): before = halt - leg;
var int@coord(km): added = halt + depot;  %! error coordinate
var int@coord(km): doubled = 2 * halt;    %! error coordinate
var int@km: mistaken = halt;              %! error coordinate
var int@hour: divided = halt div pace;    %! error coordinate
