int@coord(m/s): drifting;  %! error bad-unit
