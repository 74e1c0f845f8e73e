import { endOf, isSpace } from '../base/chars.ts';
import { closingBracket, closingQuote } from '../base/quotes.ts';
import { decide, takesWhole } from '../decide/decide.ts';
import type { KeyNode } from '../decide/node.ts';
import { labelOf, PAIR_NAMES } from '../decide/pairs.ts';
import { namedElements, shapedNode } from '../decide/shape.ts';
import type { CompiledRule } from '../rules/rule.ts';
import { fieldInJson, OpenContainer } from './json-fields.ts';
import { asString, insideString, viewOfString } from './json-string.ts';
import type { Scan, View } from './scan.ts';
import { COST } from './work.ts';

/** A JSON value. A string's range leaves out its quotes. */
export interface Token {
  readonly start: number;
  readonly end: number;
  readonly value: unknown;
  readonly view: View | undefined;
}

/** A stretch of text that was read as JSON, and its strings and numbers if they were asked for. */
export interface JsonSpan {
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly Token[];
}

// `["x"]` alone is an index, as in `headers["token"] = …`, and is left to the search for labels.
const OPENER = /\{\s*"|\[\s*(?:[[{]\s*)?"(?![^"]{0,64}"\] ?[=:])|\[(?:\s{0,32}[\w.-]{1,24},){1,8}\s{0,32}"/g;
const WHOLE = /\s*(?:\[\s*(?:[-\d[{]|true|false|null)|")/y;
const LITERAL = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const NUMBER_WORTH_SCANNING = 12;

/** Reads JSON as far as it is valid, applying rules to its keys and scanning its strings with their escapes undone. */
class JsonReader {
  at: number;
  /** Where the last thing that could not be read whole begins. */
  safe: number;
  readonly tokens: Token[] | undefined;
  readonly #scan: Scan;
  readonly #text: string;
  readonly #open: OpenContainer[] = [];

  constructor(scan: Scan, at: number, keepTokens: boolean) {
    this.#scan = scan;
    this.#text = scan.text;
    this.at = this.safe = at;
    this.tokens = keepTokens ? [] : undefined;
  }

  /** Returns `undefined` on a syntax error. */
  value(node: KeyNode, inherited: CompiledRule | undefined, depth: number, inArray = false): Token | undefined {
    this.#scan.context.work.spend(COST.read);
    const char = this.#peek();
    if (char === '{' || char === '[') return this.#container(node, inherited, depth, inArray);
    const token = char === '"' ? this.#string() : this.#literal();
    if (token === undefined) return undefined;
    this.tokens?.push(token);
    const named = (!node.plain || inherited !== undefined) && this.#report(token, node, inherited);
    // An earlier rule on ranges outranks the key if it matches all of the value.
    if (named && this.#scan.context.policy.firstRanged > (this.#scan.findings.at(-1)?.rule.order ?? 0)) return token;
    if (token.view !== undefined) this.#scan.scanView(token.view, node);
    else if (token.end - token.start >= NUMBER_WORTH_SCANNING) this.#scanNumber(token, node);
    return token;
  }

  #peek(): string {
    while (isSpace(this.#text.charCodeAt(this.at))) this.at++;
    return this.#text[this.at];
  }

  #take(char: string): boolean {
    return this.#peek() === char && ++this.at > 0;
  }

  #string(): Token {
    const start = this.at + 1;
    const end = closingQuote(this.#text, start, '"');
    const view = viewOfString(this.#text, start, end);
    this.at = Math.min(end + 1, this.#text.length);
    return { start, end, value: view.text, view };
  }

  #literal(): Token | undefined {
    const start = this.at;
    const end = endOf(LITERAL, this.#text, start);
    if (end < 0) return undefined;
    const written = this.#text.slice(start, (this.at = end));
    return { start, end, value: written[0] > '9' ? JSON.parse(written) : Number(written), view: undefined };
  }

  #report({ start, end, value, view }: Token, node: KeyNode, inherited?: CompiledRule): boolean {
    if (value === null) return false;
    return this.#scan.reportValue(start, end, node, value, view ? insideString : asString, inherited);
  }

  /** A number goes whole or not at all, since part of one cannot become text. */
  #scanNumber({ start, end }: Token, node: KeyNode): void {
    const { context, findings, nesting } = this.#scan;
    const written = this.#text.slice(start, end);
    const [found] = context.resolve(context.find(written, node, nesting + 1) ?? []);
    if (found === undefined) return;
    const replacement = found.end - found.start === written.length ? found.replacement : found.rule.marker;
    findings.push({ ...found, start, end, replacement, encode: asString });
  }

  #container(node: KeyNode, inherited: CompiledRule | undefined, depth: number, inArray: boolean): Token | undefined {
    const { policy } = this.#scan.context;
    const start = this.at;
    const isArray = this.#text[start] === '[';
    const value = isArray ? [] : {};
    let rule = depth > 0 && (!node.plain || inherited) ? decide(node, value, inherited) : undefined;
    // A rule that cuts has its turn at each text inside.
    while (rule?.keeps !== undefined) rule = decide(node, value, inherited, rule.order);
    if (depth >= policy.limits.maxDepth) rule = policy.own.limits.maxDepth;
    if (rule !== undefined && (depth >= policy.limits.maxDepth || takesWhole(rule, node))) {
      this.at = closingBracket(this.#text, start);
      this.#scan.add(
        start,
        this.at,
        rule,
        this.#text.slice(start, this.at),
        asString,
        node.credential ? 'place' : undefined,
      );
    } else {
      this.#open.push(new OpenContainer(this.#scan, this.at++));
      const read = isArray ? this.#elements(node, rule, depth + 1, inArray) : this.#members(node, rule, depth + 1);
      this.#open.pop();
      if (!read) return undefined;
      this.safe = this.at;
    }
    return { start, end: this.at, value, view: undefined };
  }

  #elements(node: KeyNode, rule: CompiledRule | undefined, depth: number, inArray: boolean): boolean {
    if (this.#take(']')) return true;
    const tokens: Token[] = [];
    let token: Token | undefined;
    do {
      this.safe = this.at;
      token = this.value(node.element, rule, depth, true);
      if (token === undefined) break;
      tokens.push(token);
    } while (this.#take(','));
    const values = tokens.map(({ value }) => value);
    for (const [index, label] of namedElements(values, node, inArray, this.#scan.context.policy.limits.maxValues) ??
      []) {
      if (index < tokens.length) this.#report(tokens[index], label);
    }
    return token !== undefined && this.#take(']');
  }

  #members(node: KeyNode, rule: CompiledRule | undefined, depth: number): boolean {
    if (this.#take('}')) return true;
    let token: Token | undefined;
    let pairName: unknown;
    let pairValue: Token | undefined;
    do {
      this.safe = this.at;
      const key = this.#peek() === '"' ? this.#string() : undefined;
      const child = key && this.#key(key.view as View, node);
      token = child && this.#take(':') ? this.value(this.#shaped(child, node), rule, depth) : undefined;
      if (child === undefined || token === undefined) break;
      if (child.pairValue) pairValue = token;
      else if (PAIR_NAMES.includes(child.key)) pairName = token.value;
    } while (this.#take(','));
    const label = pairValue && labelOf(pairName, node);
    if (label) this.#report(pairValue as Token, label);
    return token !== undefined && this.#take('}');
  }

  #shaped(node: KeyNode, parent: KeyNode): KeyNode {
    if (node.shapesOf(true) === undefined) return node;
    const isContainer = '{['.includes(this.#peek());
    return shapedNode(node, parent, fieldInJson(node.key, this.#open), isContainer, (...named) =>
      this.#scan.context.named(...named),
    );
  }

  #key(view: View, parent: KeyNode): KeyNode {
    const child = parent.child(view.text);
    // `password: 'password'` must not cost the key its name.
    if (child.clean && child.sensitivity !== undefined) return child;
    if ((child.clean && !this.#scan.context.known?.mayBeIn(view.text)) || this.#scan.scanView(view, parent.root))
      return child;
    child.clean = true;
    parent.remember(child);
    return child;
  }
}

export const mayHoldJson = (text: string): boolean =>
  text.includes('"') || text[0] === '[' || isSpace(text.charCodeAt(0));

/**
 * Finds the JSON in a text and scans it by structure, so that path rules apply and valid JSON stays valid. After a
 * syntax error, the text from the start of that member is left to the other detectors.
 */
export function readJson(scan: Scan, keepTokens: boolean): JsonSpan[] | undefined {
  const { text } = scan;
  if (!mayHoldJson(text)) return undefined;
  let spans: JsonSpan[] | undefined;
  let start = endOf(WHOLE, text, 0) >= 0 && isWhole(text) ? 0 : nextOpener(text, text.includes('"') ? 0 : text.length);
  while (start >= 0) {
    const reader = new JsonReader(scan, start, keepTokens);
    const end = reader.value(scan.node.embedded, undefined, 0) ? reader.at : reader.safe;
    if (end > start) (spans ??= []).push({ start, end, tokens: reader.tokens ?? [] });
    start = nextOpener(text, Math.max(reader.at, start + 1));
  }
  return spans;
}

/** Text that starts like a number list or a string is far more often a log prefix or a quotation. */
function isWhole(text: string): boolean {
  const trimmed = text.trim();
  return trimmed[0] === '[' ? trimmed.endsWith(']') : closingQuote(trimmed, 1, '"') === trimmed.length - 1;
}

function nextOpener(text: string, from: number): number {
  OPENER.lastIndex = from;
  return OPENER.exec(text)?.index ?? -1;
}
