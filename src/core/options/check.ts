// Looks over the options of one document. A key that is no option never throws, as some callers pass a page's data.
// It gets a warning if it was clearly meant for an option: `Safe`, `standalon`, or another library's `sanitize`.
import { nearest } from '../nearest.ts';
import type { CommonOptions } from '../options.ts';
import { DOCUMENT_OPTIONS, type Entry } from './table.ts';

export interface OptionWarning {
  message: string;
  hint: string;
}

/** Returns a warning for the value, or throws a TypeError. */
type Rule = (value: unknown, options: CommonOptions) => OptionWarning | undefined;

const ENTRIES: Record<string, Entry> = DOCUMENT_OPTIONS;

/** Other libraries' ways of asking for safe mode, and slips for `safe`, in lower case and with no separators. */
const SAFE_WHEN_ON =
  /^(saniti[sz](e|ed|er|ehtml)|safe(mode|html|links?)|saef|sfae|saf|saffe|secure|xss|(dom)?purify|(escape|skip|no|filter|strip|disable(parsing)?)(raw)?html|escape|tagfilter)$/;
const SAFE_WHEN_OFF = /^((allow|enable)?(raw|dangerous|unsafe)?html|unsafe|allowdangerousprotocol|trust(ed)?)$/;

/** A shorter name that is one letter from an option's is as likely to be a word of its own. */
const SHORTEST_MISTYPED = 6;

const MOST_RULES = 1000;
const rules = new Map<string, Rule | null>();

function throwing(name: string, { takes }: Entry): Rule {
  return (value) => {
    const problem = takes.check(value);
    if (problem !== undefined) throw new TypeError(`the option ${name} ${problem}`);
    return undefined;
  };
}

function meantSafe(key: string, asksForIt: (value: unknown) => boolean): Rule {
  const message = `${JSON.stringify(key)} is no option, so raw HTML and script URLs pass`;
  const warning = { message, hint: 'for input that you do not trust, give { safe: true }' };
  return (value, { safe }) => (!safe && asksForIt(value) ? warning : undefined);
}

function ruleFor(key: string): Rule | null {
  if (Object.hasOwn(ENTRIES, key)) return ENTRIES[key].throws ? throwing(key, ENTRIES[key]) : null;
  if (key === 'dialect') return null;
  const plain = key.toLowerCase().replace(/[-_ ]/g, '');
  if (plain === 'safe' || SAFE_WHEN_ON.test(plain)) return meantSafe(key, Boolean);
  if (SAFE_WHEN_OFF.test(plain)) return meantSafe(key, (value) => value === false);
  const meant = nearest(plain, [...Object.keys(ENTRIES), 'dialect'], plain.length < SHORTEST_MISTYPED ? 0 : 1);
  if (meant === undefined) return null;
  const warning = {
    message: `${JSON.stringify(key)} is no option, and has no effect`,
    hint: `did you mean "${meant}"?`,
  };
  return (value, options) => (meant in options || ENTRIES[meant]?.takes.check(value) ? undefined : warning);
}

/** Returns the warnings, if there are any. Throws a TypeError for a wrong value of an entry that has `throws`. */
export function checkOptions(options: CommonOptions): OptionWarning[] | undefined {
  if (typeof options === 'string')
    throw new TypeError(`the options must be an object, such as { dialect: '${options}' }`);
  let warnings: OptionWarning[] | undefined;
  for (const key in options) {
    let rule = rules.get(key);
    if (rule === undefined) {
      rule = ruleFor(key);
      if (rules.size < MOST_RULES) rules.set(key, rule);
    }
    const value = rule === null ? undefined : options[key as keyof CommonOptions];
    const warning = value === undefined ? undefined : rule?.(value, options);
    if (warning !== undefined) warnings = [...(warnings ?? []), warning];
  }
  return warnings;
}

const announced = new Set<OptionWarning>();

/** For a call that returns no diagnostics: says it on the process's or the browser's console, once. */
export function announce(warning: OptionWarning): void {
  if (announced.has(warning) || announced.size >= MOST_RULES) return;
  announced.add(warning);
  const text = `millrace: ${warning.message}; ${warning.hint}`;
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(text, { code: 'option-unknown' });
  else console.warn(text);
}
