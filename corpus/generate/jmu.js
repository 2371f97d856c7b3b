import { fill, paragraph, repeat, title, word } from './prose.js';

const quote = (text) => `"${text.replaceAll('"', '\\"')}"`;

function entry(random) {
  return `  |
    "title" >~< ${quote(title(random))}
    "notes" >~< ${quote(paragraph(random, [], ' '))}
    "weight" >~< ${random.between(1, 90)}.${random.between(0, 99)} # kilograms
    "paid" >~< ${random.chance(0.8)}
    "tags" >~< [${repeat(random, 1, 4, () => quote(word(random))).join(', ')}]
  |`;
}

/** A list of records, of about `size` bytes, that compiles with no diagnostic. */
export function generateDocument(random, size) {
  return `"name" >~< ${quote(title(random))}\n"entries" >~< [\n${fill(size, () => entry(random), ',\n')}]\n`;
}
