float: draw;    %@ unit kW
float: stint;   %@ unit h
float: tariff;  %@ unit EUR/kWh
float: pause;   %@ unit min
float: used = draw * stint;
float: bill = used * tariff;
float: share = pause / stint;
float: seconds = /*@ conversion */ (60 * pause);
%! infer used = kWh
%! infer bill = EUR
%! infer share = min/h
%! infer seconds = second
