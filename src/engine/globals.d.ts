/** A 32-bit integer. To AssemblyScript it is a type of its own, and arithmetic on it wraps. */
type i32 = number;
