// Escapes strings as annaScript does, for the host.
import { escapeHtml } from '../../core/escape.ts';

export function escapeText(text: string): string {
  return escapeHtml(text).replaceAll('&#39;', '&#x27;');
}
