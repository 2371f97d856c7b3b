// Reads YAML or TOML as keys and values, loading a library only when the text needs one. Both throw a DataFault.
import { DATA_LIMITS, type Data, overLimit } from './data.ts';
import { parseSimpleYaml } from './simple-yaml.ts';

let yaml: typeof import('./yaml.ts');
let toml: typeof import('./toml.ts');

function checkSize(text: string): void {
  if (text.length > DATA_LIMITS.bytes) throw overLimit('bytes', 0);
}

/** `likePyYaml` is for the files of Python's tools: `<<` merges a map in, and a repeated key replaces the earlier. */
export function readYaml(text: string, likePyYaml = false): Data {
  checkSize(text);
  const simple = parseSimpleYaml(text);
  if (simple !== undefined) return simple;
  yaml ??= require('./yaml.ts');
  return yaml.parseYaml(text, likePyYaml);
}

export function readToml(text: string): Data {
  checkSize(text);
  toml ??= require('./toml.ts');
  return toml.parseToml(text);
}
