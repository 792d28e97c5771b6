const año = 2021; // costs 5 €
año > 2000;
