// Reads millrace.config.json, and lays the given options over it.
import { fileError } from '../core/diagnostic.ts';
import { placeInText } from '../core/locator.ts';
import { isRecord } from '../core/options/kinds.ts';
import { CONFIG_FILE } from '../sites/folder/selection.ts';
import { readText, statOf } from '../system/files.ts';
import { path } from '../system/node.ts';
import { BUILD_ENTRIES, type BuildOptions, findOptionFault, type OptionFault } from './options.ts';

/** Whether more text could make `text` valid JSON. */
function isJsonPrefix(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return message.includes('end of JSON') || Number(/position (\d+)/.exec(message)?.[1]) >= text.length;
  }
}

/** Not every message of JSON.parse says where the fault is. */
function findJsonFault(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isJsonPrefix(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function parseJson(text: string, file: string): object {
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : JSON.parse(text);
  } catch {
    const hint = 'JSON takes straight double quotes, and no comments or trailing commas';
    throw fileError('config-syntax', 'this is not valid JSON', file, placeInText(text, findJsonFault(text)), hint);
  }
  if (isRecord(value)) return value;
  throw fileError('config-syntax', 'the configuration must be a JSON object', file, placeInText(text, 0));
}

function readConfig(file: string, encoding: string | undefined): Record<string, unknown> {
  const text = readText(file, encoding);
  const config = parseJson(text, file) as Record<string, unknown>;
  const flagOnly = Object.keys(config).find((key) => BUILD_ENTRIES.get(key)?.flagOnly);
  const fault: OptionFault | undefined = flagOnly
    ? { key: flagOnly, problem: 'can be given only as a flag' }
    : findOptionFault(config);
  if (fault !== undefined) {
    const name = JSON.stringify(fault.key);
    const at = [...text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)].find(
      ([, string, colon]) => colon && string === name,
    )?.index;
    throw fileError('config-option', `${name} ${fault.problem}`, file, placeInText(text, at ?? 0));
  }
  for (const [key, value] of Object.entries(config)) {
    const isRelative = BUILD_ENTRIES.get(key)?.takes.isPath && !path.isAbsolute(String(value));
    if (isRelative) config[key] = path.join(path.dirname(file), String(value));
  }
  return config;
}

function overlay(key: string, configured: unknown, given: unknown): unknown {
  // `true` only turns on what an object sets up, and each limit has a flag of its own.
  if (isRecord(configured) && (given === true || key === 'limits')) return Object.assign({}, configured, given);
  return given ?? configured;
}

/** Adds what the configuration file says, and sets `config` to its path if there is one. */
export function withConfig(options: BuildOptions): BuildOptions {
  const file =
    options.config ?? [path.join(options.dir ?? '.', CONFIG_FILE), CONFIG_FILE].find((candidate) => statOf(candidate));
  if (file === undefined) return options;
  const config = readConfig(file, options.encoding);
  for (const [key, value] of Object.entries(options)) config[key] = overlay(key, config[key], value);
  return { ...config, config: file };
}
