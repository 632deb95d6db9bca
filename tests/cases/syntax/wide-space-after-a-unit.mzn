int@km: far;
int@km: further = 2@km /* why */ + far;  %! error syntax
