import { TextRules as EngineRules } from '../engine/text-rules.ts';

export { Rule } from '../engine/text-rules.ts';

export class TextRules extends EngineRules {
  constructor(stops: string, escapes: Readonly<Record<string, string>> = {}) {
    super(stops, Object.entries(escapes).flat());
  }
}
