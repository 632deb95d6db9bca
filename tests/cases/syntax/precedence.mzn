float@m: side;
float@s: lap;
any: area = -side^2;              %! infer area = m^2
any: tile = 5.0@m^2;              %! infer tile = m^2
any: pace = 5.0@m / lap;          %! infer pace = m/s
any: rate = lap^-1^2;             %! infer rate = s^-2
any: swept = side `max` side * lap;  %! infer swept = m*s
any: ratio = '/'(side, lap);      %! infer ratio = m/s
