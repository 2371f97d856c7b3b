// The numbers that the engine and the host agree on, for every dialect. src/core/engine/answers.ts has the host's side.
// A dialect numbers its own faults and requests from 32.

/** What `ask` returns when the host has nothing to say. */
export const NO_ANSWER = -1;

/** As a `where`, in place of an offset: the document as a whole. Lower numbers name the places that the host keeps. */
export const WHOLE_DOCUMENT = -1;

export const enum SharedFault {
  Nesting,
  ReturnLineEnds,
  UnsafeUrl,
  EscapedHtml,
}

export const enum SharedRequest {
  /** (size): throws if the output may not grow to that. */
  CheckOutput,
  /** (slot, offset) */
  KeepPlace,
  /** (count): forgets the warnings after the first `count`. */
  DropWarnings,
  /** (URL as it stands in the HTML, whether it is an image's): 1 or 0. */
  IsSafeUrl,
}
