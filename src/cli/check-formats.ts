// The forms of `millrace check` that programs read: JSON and GitHub's annotations.
import type { Diagnostic } from '../core/diagnostic.ts';
import { printable, printableJson } from './terminal.ts';

/** In a workflow command, these would end the message or start another command. */
function escapeMessage(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}

/** A workflow command that makes GitHub Actions annotate the line. */
export function formatAnnotation({ severity, file, line, column, code, message, hint }: Diagnostic): string {
  const properties = [
    file !== undefined && `file=${escapeProperty(file)}`,
    line > 0 && `line=${line},col=${column}`,
    `title=${escapeProperty(code)}`,
  ];
  const text = hint ? `${printable(message)}\n${printable(hint)}` : printable(message);
  return `::${severity} ${properties.filter(Boolean).join(',')}::${escapeMessage(text)}\n`;
}

export function formatJson(diagnostics: Diagnostic[]): string {
  return `${printableJson(JSON.stringify(diagnostics, null, 2))}\n`;
}
