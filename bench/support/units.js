// A KB is 1,000 bytes and an MB is 1,000,000. Each formatter passes a missing figure through.

export const KB = 1e3;
export const MB = 1e6;
export const GB = 1e9;

/** Three significant digits, or all the whole ones. */
export function figure(value) {
  if (value === undefined) return undefined;
  const digits = Math.abs(value) < 10 ? 2 : Number(Math.abs(value) < 100);
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function whole(value) {
  return value?.toLocaleString('en-US', { maximumFractionDigits: 0 });
}

export function times(ratio) {
  return Number.isFinite(ratio) ? `${figure(ratio)}x` : undefined;
}

export function size(bytes) {
  if (bytes === undefined) return undefined;
  const [name, unit] = Object.entries({ GB, MB, KB }).find(([, least]) => bytes >= least) ?? [];
  return name ? `${figure(bytes / unit)} ${name}` : `${whole(bytes)} B`;
}

export function megabytesPerSecond(bytes, ms) {
  return bytes / MB / (ms / 1000);
}
