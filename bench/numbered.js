// Joins n pieces that differ by their number, for the inputs in hostile/.
export const numbered = (n, make) => Array.from({ length: n }, (_, i) => make(i)).join('');
