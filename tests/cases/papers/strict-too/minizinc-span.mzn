include "span.mzn";
enum LEG;
var opt (0..99)@coord(day): tour;
var (0..99)@day: tour_lasts;
array[LEG] of var opt (0..99)@coord(day): departs;
array[LEG] of var (0..99)@day: lasts;
constraint span(tour, tour_lasts, departs, lasts);
constraint span(tour_lasts, tour, departs, lasts);  %! error coordinate
