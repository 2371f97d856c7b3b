// Figures as the tables show them. A KB is 1,000 bytes and an MB is 1,000,000. A missing figure stays missing.

export const KB = 1e3;
export const MB = 1e6;
export const GB = 1e9;

function isKnown(value: number | undefined): value is number {
  return Number.isFinite(value);
}

/** Three significant digits, or all the whole ones. */
export function figure(value: number | undefined): string | undefined {
  if (!isKnown(value)) return undefined;
  const digits = Math.abs(value) < 10 ? 2 : Number(Math.abs(value) < 100);
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export function whole(value: number | undefined): string | undefined {
  return isKnown(value) ? value.toLocaleString('en-US', { maximumFractionDigits: 0 }) : undefined;
}

export function times(ratio: number | undefined): string | undefined {
  return isKnown(ratio) ? `${figure(ratio)}x` : undefined;
}

export function size(bytes: number | undefined): string | undefined {
  if (!isKnown(bytes)) return undefined;
  const unit = Object.entries({ GB, MB, KB }).find(([, least]) => bytes >= least);
  return unit ? `${figure(bytes / unit[1])} ${unit[0]}` : `${whole(bytes)} B`;
}

export function megabytesPerSecond(bytes: number, ms: number): number {
  return bytes / MB / (ms / 1000);
}
