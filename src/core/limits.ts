/** Bounds on what one document may cost. Each is far above what real documents need. */
export interface Limits {
  /** How deep blocks, spans, lists or data may nest. */
  nesting: number;
  /** How many bytes of input and output may wait for something later in the document. */
  heldBytes: number;
  /** How many bytes of output each byte of input may give, beyond the first 32 MiB. */
  outputRatio: number;
  /** How many warnings one document reports. A last one says that there are more. */
  warnings: number;
}

/** The limits that apply unless the `limits` option changes them. */
export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  nesting: 250_000,
  heldBytes: 256 * 2 ** 20,
  outputRatio: 100,
  warnings: 10_000,
});

/** Output that is allowed whatever the input's size, as a short source can ask for a large plot or a long template. */
export const OUTPUT_ALLOWANCE: number = 32 * 2 ** 20;

export const LIMIT_FLAGS: Readonly<Record<keyof Limits, string>> = {
  nesting: 'max-nesting',
  heldBytes: 'max-held-bytes',
  outputRatio: 'max-output-ratio',
  warnings: 'max-warnings',
};

export function howToRaise(limit: keyof Limits): string {
  return `raise the limit with --${LIMIT_FLAGS[limit]} or the option limits.${limit}`;
}

export function resolveLimits(changes: Partial<Limits> | undefined): Readonly<Limits> {
  if (changes === undefined) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`unknown limit "${name}"; the limits are ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value > 0)) throw new TypeError(`limits.${name} must be a number above 0`);
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function nestingWording({ nesting }: Readonly<Limits>): [code: string, message: string, hint: string] {
  return ['limit-nesting', `this nests deeper than the nesting limit of ${nesting}`, howToRaise('nesting')];
}
