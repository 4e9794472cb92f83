import type { Expression } from '@dormouse/query/internal';
import { parseValue } from './expressions.js';
import type { Tokens } from './tokens.js';

const word = (text: string, at: number): Expression => ({ kind: 'word', word: text, at });
const string = (value: string, at: number): Expression => ({ kind: 'literal', type: 'string', value, at });

/** Any word is taken here. Lowering knows the vocabulary, and suggests the nearest. */
const parseWord = (tokens: Tokens, what: string, { at } = tokens): Expression =>
  word(tokens.name(what).toLowerCase(), at);

/** The next argument, if one of the separators comes first. */
const after = (tokens: Tokens, ...separators: readonly string[]): Expression[] =>
  tokens.acceptOneOf(separators) ? [parseValue(tokens)] : [];

const required = (tokens: Tokens, keyword: string): Expression =>
  after(tokens, keyword, ',')[0] ?? tokens.expected(`'${keyword}'`, [keyword]);

function parseTrim(tokens: Tokens): Expression[] {
  const { at } = tokens;
  const side = ['.', ')'].includes(tokens.peek(1).match)
    ? undefined
    : tokens.acceptOneOf(['leading', 'trailing', 'both']);
  const first = tokens.sees('from') ? [] : [parseValue(tokens)];
  return [word(side ?? 'both', at), ...first, ...after(tokens, 'from')];
}

function parsePad(tokens: Tokens): Expression[] {
  const args = [parseValue(tokens), required(tokens, 'with')];
  const { at } = tokens;
  const side = tokens.acceptOneOf(['leading', 'trailing']) ?? 'trailing';
  return [...args, word(side, at), ...(tokens.sees(')') ? [] : [parseValue(tokens)])];
}

/** `day of week` becomes the word `day_of_week`. */
function parseExtract(tokens: Tokens): Expression[] {
  const { at } = tokens;
  const field = tokens.name('a field, such as year') + (tokens.accept('of') ? `_of_${tokens.name('a unit')}` : '');
  return [word(field.toLowerCase(), at), required(tokens, 'from')];
}

function parseCollate(tokens: Tokens): Expression[] {
  const text = parseValue(tokens);
  tokens.expect('as');
  const { at, kind } = tokens.peek();
  return [text, string(kind === 'string' ? tokens.next().text : tokens.dottedName('a collation'), at)];
}

const withUnit = (tokens: Tokens): Expression[] => [
  parseWord(tokens, 'a unit'),
  required(tokens, ','),
  required(tokens, ','),
];

function parseTruncate(tokens: Tokens): Expression[] {
  const value = parseValue(tokens);
  const isUnit = tokens.sees(',') && UNITS.includes(tokens.peek(1).match) && tokens.peek(2).match === ')';
  return [value, ...(isUnit && tokens.accept(',') ? [parseWord(tokens, 'a unit')] : after(tokens, ','))];
}

export const UNITS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second', 'nanosecond'];

/** The functions whose arguments are more than a list of expressions. */
export const SPECIAL_ARGUMENTS: ReadonlyMap<string, (tokens: Tokens) => Expression[]> = new Map(
  Object.entries({
    trim: parseTrim,
    pad: parsePad,
    extract: parseExtract,
    collate: parseCollate,
    truncate: parseTruncate,
    trunc: parseTruncate,
    timestampadd: withUnit,
    timestampdiff: withUnit,
    dateadd: withUnit,
    datediff: withUnit,
    substring: (tokens: Tokens) => [parseValue(tokens), required(tokens, 'from'), ...after(tokens, 'for', ',')],
    position: (tokens: Tokens) => [parseValue(tokens), required(tokens, 'in')],
    format: (tokens: Tokens) => [parseValue(tokens), required(tokens, 'as')],
    overlay: (tokens: Tokens) => [
      parseValue(tokens),
      required(tokens, 'placing'),
      required(tokens, 'from'),
      ...after(tokens, 'for', ','),
    ],
  }),
);
