// Symbols such as -> and \alpha, of which the longest that matches wins.
import { Byte, isWhitespace, skipWhitespace } from '../../../engine/bytes.ts';
import { IntList } from '../../../engine/int-list.ts';
import { type Bytes, newBytes } from '../../../engine/memory.ts';
import { Output } from '../../../engine/output.ts';

const OPERATORS = '<-> ↔ -> → => ⇒ <=> ⇔ <= ≤ >= ≥ != ≠ ~ ≈ ~~ ≈ +- ± -+ ∓ <x> × <*> • -- – --- —';

const NAMED = `
  N ℕ  N0 ℕ₀  Z ℤ  Z- ℤ⁻  Q ℚ  R ℝ  R+ ℝ⁺  C ℂ  P ℙ
  in ∈  notin ∉  subset ⊂  subseteq ⊆  supset ⊃  supseteq ⊇  cup ∪  cap ∩  emptyset ∅
  forall ∀  exists ∃  neg ¬  therefore ∴  because ∵
  sum ∑  prod ∏  int ∫  partial ∂  nabla ∇  infty ∞  propto ∝
  degree °  equilibrium ⇌  benzene ⌬  std ⦵  nuclear ☢
  copy ©  pcopy ℗  reg ®  tm ™  sm ℠
  cmd ⌘  opt ⌥  shift ⇧  enter ⏎  back ⌫  blank ␣
  para ¶  dag †  ddag ‡  ditto 〃  wat ‽  sep ⁂  leaf ❦
  ok ✓  fail ✗  warn ⚠  edit ✎  mail ✉  star ★  menu ☰  settings ⚙  power ⏻  folder 🗀`;

const GREEK = `
  alpha α  beta β  gamma γ  delta δ  epsilon ε  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ  mu μ
  nu ν  xi ξ  omicron ο  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  chi χ  psi ψ  omega ω`;

/** A Greek capital's code point is this much below its small letter's, as in ASCII. */
const CASE_DISTANCE = 0x20;

/** A node of the trie is these fields, and then a child for each character that symbols are spelled with, of which 60 fit. */
const enum Field {
  /** Always ROOT. It is the child for any other character. */
  NoChild = 0,
  GlyphFrom = 1,
  /** It is 0 if no symbol ends here. */
  GlyphTo = 2,
  /** The last character would be the shaft of an arrow if `>` came next, and then the symbol does not match. */
  YieldsToArrow = 3,
  FirstChild = 4,
  Count = 64,
}

const ROOT = 0;

const enum Spelling {
  Operator,
  Name,
  Capital,
}

function findWhitespace(text: Bytes, from: i32, to: i32): i32 {
  let at = from;
  while (at < to && !isWhitespace(text[at])) at++;
  return at;
}

/** A trie of every symbol's source. */
class Symbols {
  private readonly nodes: IntList = new IntList();
  /** For each byte, the field that holds its child. */
  private readonly fieldOf: Bytes = newBytes(256);
  private nextField: i32 = Field.FirstChild;
  /** The tables as bytes. Glyphs are ranges of it. */
  private readonly text: Output = new Output();

  fill(): void {
    this.nodes.add(Field.Count);
    this.addTable(OPERATORS, Spelling.Operator);
    this.addTable(NAMED, Spelling.Name);
    this.addTable(GREEK, Spelling.Name);
    this.addTable(GREEK, Spelling.Capital);
  }

  /* @inline */
  write(out: Output, src: Bytes, from: i32): i32 {
    const { fieldOf } = this;
    const items = this.nodes.items;
    let longest = ROOT;
    let end = from;
    let node = items[fieldOf[src[from]]];
    for (let at = from + 1; node !== ROOT; node = items[node + fieldOf[src[at++]]]) {
      if (items[node + Field.GlyphTo] === 0) continue;
      if (items[node + Field.YieldsToArrow] === 1 && src[at] === Byte.Greater) continue;
      longest = node;
      end = at;
    }
    if (end > from) out.copy(this.text.bytes, items[longest + Field.GlyphFrom], items[longest + Field.GlyphTo]);
    return end;
  }

  private addTable(table: string, spelling: Spelling): void {
    const { text } = this;
    let at = text.length;
    text.string(table);
    const end = text.length;
    while (at < end) {
      const name = skipWhitespace(text.bytes, at, end);
      const nameEnd = findWhitespace(text.bytes, name, end);
      at = findWhitespace(text.bytes, nameEnd + 1, end);
      this.add(name, nameEnd, at, spelling);
    }
  }

  /** The name is text[name, nameEnd), and its glyph runs from after the space there to `glyphEnd`. */
  private add(name: i32, nameEnd: i32, glyphEnd: i32, spelling: Spelling): void {
    const { text } = this;
    const glyph = nameEnd + 1;
    const isCapital = spelling === Spelling.Capital;
    const capital = text.length;
    if (isCapital) {
      text.bytes[name] = text.bytes[name] - CASE_DISTANCE;
      text.codePoint((((text.bytes[glyph] & 0x1f) << 6) | (text.bytes[glyph + 1] & 0x3f)) - CASE_DISTANCE);
    }
    let node = spelling === Spelling.Operator ? ROOT : this.childOf(ROOT, Byte.Backslash);
    for (let at = name; at < nameEnd; at++) node = this.childOf(node, text.bytes[at]);
    const items = this.nodes.items;
    const last = text.bytes[nameEnd - 1];
    items[node + Field.GlyphFrom] = isCapital ? capital : glyph;
    items[node + Field.GlyphTo] = isCapital ? text.length : glyphEnd;
    if (spelling === Spelling.Operator && (last === Byte.Dash || last === Byte.Equals))
      items[node + Field.YieldsToArrow] = 1;
  }

  private childOf(node: i32, byte: i32): i32 {
    const { nodes, fieldOf } = this;
    if (fieldOf[byte] === Field.NoChild) fieldOf[byte] = this.nextField++;
    const edge = node + fieldOf[byte];
    if (nodes.items[edge] === ROOT) {
      const child = nodes.add(Field.Count);
      nodes.items[edge] = child;
    }
    return nodes.items[edge];
  }
}

const symbols = new Symbols();
let isFilled = false;

/**
 * Writes the longest symbol at `at` and returns its end, or returns `at` if there is none. It needs no bound, as no
 * symbol holds a byte that can follow a text.
 */
export function writeSymbol(out: Output, src: Bytes, at: i32): i32 {
  if (!isFilled) symbols.fill();
  isFilled = true;
  return symbols.write(out, src, at);
}
