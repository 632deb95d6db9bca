% Each mistake is reported once. What depends on it is not checked.
unit time: slot = 15@minute;
unit time: slot = 30@minute;     %! error bad-unit "twice"
unit time: loop = 2@loop;        %! error bad-unit "itself"
unit time: instant = 0@s;        %! error bad-unit "positive"
unit time: spell = 5@time;       %! error bad-unit "no definite size"
unit kg: sack;                   %! error bad-unit "is a unit"
unit type pace = km / time;      %! error bad-unit "is a unit"
unit type bulk = 2 * mass;       %! error bad-unit "number"
unit tiem: tick;                 %! error unknown-unit "time"
unit time: noon = coord(hour);   %! error bad-unit
unit time: block = 4@slot;
unit pace: stroll = km / block;
int@block: a;
int@stroll: b;
int@sack: c;
int@euro: d;
constraint a + b + c <= d;
