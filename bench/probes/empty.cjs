// Does nothing, and so shows what Node takes to start and end.
