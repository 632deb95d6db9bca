int@year: term;
int@month: months = term;
int@day: days = months;       %! error scale-mismatch
int@dollar: price;
int@cent: cents = price;
int@euro: abroad = price;     %! error scale-mismatch
