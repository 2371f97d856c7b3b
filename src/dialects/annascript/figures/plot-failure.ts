// The ways in which a plot fails, and the notice that stands in the page for each.

export const NOTICES = {
  large:
    '<div>The selected scale is too large (max. 1999)! The coordinate system is not rendered to avoid application instability.</div>',
  syntax: '<div>Error rendering coordinate system, check syntax/expressions!</div>',
  disallowed: '<div>Error rendering coordinate system, disallowed character(s) in expression!</div>',
} as const;

/** Thrown to give up a plot, which a notice then replaces. It is no Error, as a stack trace would only cost time. */
export class PlotFailure {
  readonly kind: keyof typeof NOTICES;
  readonly reason: string;

  constructor(kind: keyof typeof NOTICES, reason: string) {
    this.kind = kind;
    this.reason = reason;
  }
}
