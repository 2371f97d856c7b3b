import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toHtml } from '../../../dist/index.js';
import { referenceHtml } from './reference.js';

const test = suite('mmu against a plain reference');

const oneOf = (list) => fc.constantFrom(...list.split(','));
const some = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));

const text = oneOf('a,b1, ,\t,\n,*,_,**,\\,[,],|,<,>,&,",#,/,é,<b>,<A\n,<!--,-->,&amp;,&#x,</pre>,<x>,\n<<<c\n');
const target = oneOf('#x,#,http:,file:,res:,img:,tag:,rawinclude:,toc,taglist,blog-nav,p,p/,a/#b,');
const field = joined(oneOf('|,|img:,|name=,|name = n,|alt=,|width=1,|align=left,|limit=1'), some(text, 1));
const tag = joined(oneOf('[,[ '), target, some(text, 1), some(field, 3), fc.constant(']'));
const marker = oneOf(',,- ,-- ,* ,## , - ,   # ,\t* , ,  ,== ,=== ,==== ,----,<<<,<div>, <pre,<!--,[toc],title:');
const line = joined(marker, some(fc.oneof({ arbitrary: text, weight: 4 }, tag), 6), fc.constant('\n'));
const document = joined(oneOf(',number_headings: yes\n'), oneOf(',[toc]\n'), some(line, 8));

test('random documents give the same HTML', () => {
  const isSame = (source) => assert.is(toHtml(source, { dialect: 'mmu' }), referenceHtml(source));
  fc.assert(fc.property(document, isSame), { seed: 1, numRuns: 3000 });
});

test.run();
