// The engine module of mmu.

import { Doc } from '../../../engine/doc.ts';
import type { Scanner } from '../../../engine/scanner.ts';
import { Kind } from './protocol.ts';
import { MmuScanner } from './scanner.ts';
import { SurveyScanner } from './survey.ts';
import { TagSeriesScanner } from './tag-series.ts';

export * from '../../../engine/exports.ts';

export function createScanner(kind: Kind): Scanner {
  if (kind === Kind.TagSeries) return new TagSeriesScanner(new Doc());
  if (kind === Kind.Survey) return new SurveyScanner(new Doc());
  return new MmuScanner(new Doc());
}
