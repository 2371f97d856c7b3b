// What Jirai's scanners need of the host: all that JMU's does, the words of their own faults, and `meta`.
import type { Doc } from '../../core/doc.ts';
import type { DialectHost, Faults } from '../../core/scanner.ts';
import { holdsTooMuch } from '../jmu/faults.ts';
import { createJmuHost } from '../jmu/host.ts';
import { JiraiFault, JiraiRequest, Section } from './scanner/protocol.ts';

const SHAPE = 'the file is (^-^), data, (^-^), text and (^-^), with each fence on a line of its own';

const FAULTS: Faults = {
  [JiraiFault.HeadingLevel]: () => ['jirai-heading-level', 'a heading has at most six <3'],
  [JiraiFault.BadLink]: () => [
    'jirai-bad-link',
    'this link is not complete',
    'write >(%[text][title][url])< on one line',
  ],
  [JiraiFault.BadImage]: () => ['jirai-bad-image', 'this image is not complete', 'write >($[alt][url])< on one line'],
  [JiraiFault.Unpaired]: (sign: string) =>
    sign === '<'
      ? ['jirai-unpaired', 'this < has no > after it on its line, so it is text']
      : [
          'jirai-unpaired',
          `this ${sign} has no partner, so it is text`,
          'close it on the same line, or put the word in <code brackets>',
        ],
  [JiraiFault.OutsideFences]: (section: Section) => {
    const side = section === Section.Before ? 'before the first' : 'after the last';
    return ['ejirai-outside-fences', `only empty lines may stand ${side} (^-^)`, SHAPE];
  },
  [JiraiFault.MissingFence]: (section: Section) => {
    const role = section === Section.Before ? 'opens' : 'ends';
    return ['ejirai-missing-fence', `the (^-^) that ${role} the data is missing`, SHAPE];
  },
};

export function createJiraiHost(doc: Doc): DialectHost {
  const { start, faults, requests } = createJmuHost(doc);
  return {
    start,
    faults: { ...faults, ...FAULTS, [JiraiFault.TooMuchData]: () => holdsTooMuch(doc, 'the data section') },
    requests: {
      ...requests,
      [JiraiRequest.Meta]: (json: string) => {
        doc.meta = JSON.parse(json);
      },
    },
  };
}
