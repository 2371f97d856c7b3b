// Markdown's optional extensions, and the bad input for them. The families are as those of bench/hostile.

export const EXTENSIONS = [
  'math',
  'math-brackets',
  'callouts',
  'tabs',
  'attributes',
  'wikilinks',
  'definitions',
  'emoji',
  'cjk',
  'smart',
  'hardbreaks',
  'tagfilter',
];

export const families = {
  'dollars that never close': (n) => '$a '.repeat(n),
  'display math that never closes': (n) => '$$a\n\n'.repeat(n),
  'math in code that never closes': (n) => '$`a '.repeat(n),
  'brackets that never close': (n) => '\\(a \\[b\n'.repeat(n),
  'callouts that never close': (n) => '::: tip a\nb\n'.repeat(n),
  'closers with no callout': (n) => `${'::::: tip\n'.repeat(n / 10)}${':::\n'.repeat(n)}`,
  'callouts with no body': (n) => '!!! tip "a\n'.repeat(n),
  'one group of many tabs': (n) => '=== "a"\n    b\n\n'.repeat(n),
  'one group of many fences': (n) => `::: code-group\n${'```js [a]\nb\n```\n'.repeat(n)}:::\n`,
  'attributes that never close': (n) => '[a](b){c="d '.repeat(n),
  'one list of many attributes': (n) => `# a {${Array.from({ length: n }, (_, i) => `.c${i} k${i}=v`).join(' ')}}\n`,
  'many marked lines': (n) => `\`\`\`js{${'1-9999999,'.repeat(n)}1}\n${'a\n'.repeat(n)}\`\`\`\n`,
  'wikilinks that never close': (n) => '[[a|![[b#'.repeat(n),
  'one term with many definitions': (n) => `a\n${': b\n'.repeat(n)}`,
  'many terms with one definition': (n) => `${'a\n'.repeat(n)}: b\n`,
  'colons that name no emoji': (n) => ':a_b'.repeat(n),
  'emphasis among CJK punctuation': (n) => '**注：*先'.repeat(n),
  'quotes and dashes': (n) => `${'"a \'b '.repeat(n)}${'-'.repeat(n)}`,
  'filtered tags': (n) => `<div>${'<script <title'.repeat(n)}`,
};
