int: late;
int: fine = late div 5;
