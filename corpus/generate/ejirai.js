import { generateDocument as generateText } from './jirai.js';
import { title, word, words } from './prose.js';

/** A page of about `size` bytes, with the data that Mandy asks for, that compiles with no diagnostic. */
export function generateDocument(random, size, layout = 'page') {
  return `(^-^)
"layout" >~< "${layout}"
"title" >~< "${title(random)}"
"description" >~< "${words(random, 6, 14)}"
"user_config" >~< |
  "year" >~< ${random.between(1990, 2025)}
  "tags" >~< ["${word(random)}", "${word(random)}"]
|
(^-^)
${generateText(random, size)}(^-^)
`;
}
