import { normalizeDecimal, parseTimestamp } from '@dormouse/core/spi';
import type { Expression, Literal } from '@dormouse/query/internal';
import type { Tokens } from './tokens.js';

export function parseLiteral(tokens: Tokens): Expression | undefined {
  const { kind, match, at, end } = tokens.peek();
  const literal = (type: Literal['type'], value: unknown): Literal => ({ kind: 'literal', type, value, at });
  if (kind === 'string') return literal('string', tokens.next().text);
  if (kind === 'number') return { ...numberLiteral(tokens, tokens.next().text, at), at };
  if (tokens.peek(1).match === '.') return undefined;
  if (tokens.accept('null')) return { kind: 'null', at };
  if (tokens.acceptOneOf(['true', 'false'])) return literal('boolean', match === 'true');
  const following = tokens.peek(1);
  if (match === 'x' && following.kind === 'string' && following.at === end) {
    tokens.next();
    if (!/^(?:[\da-f]{2})*$/i.test(following.text)) tokens.fail('Expected pairs of hexadecimal digits.');
    return literal('bytes', Buffer.from(tokens.next().text, 'hex'));
  }
  if (match === '{' && /^0x/i.test(following.text)) return literal('bytes', parseByteList(tokens));
  const qualified = ['local', 'offset', 'zoned'].includes(match) ? 1 : 0;
  const keyword =
    ['date', 'time', 'datetime', 'timestamp'].includes(tokens.peek(qualified).match) &&
    ['number', 'string'].includes(tokens.peek(qualified + 1).kind);
  if (!keyword && match !== '{') return undefined;
  if (qualified) tokens.next();
  tokens.next();
  if (!keyword) tokens.acceptOneOf(['d', 't', 'ts']);
  const temporal = temporalLiteral(tokens);
  if (!keyword) tokens.expect('}');
  return { ...temporal, at };
}

/** `{0xDE, 0xAD}` */
function parseByteList(tokens: Tokens): Uint8Array {
  tokens.expect('{');
  const bytes = tokens.list(() =>
    /^0x[\da-f]{2}$/i.test(tokens.peek().text) ? Number(tokens.next().text) : tokens.expected('a byte, such as 0x1F'),
  );
  tokens.expect('}');
  return Uint8Array.from(bytes);
}

/** Without an exponent, so that its digits tell its scale. */
function plainDecimal(tokens: Tokens, digits: string, at: number): string {
  return /e[+-]?\d{3}/.test(digits)
    ? tokens.fail('This exponent is too large.', at)
    : normalizeDecimal(digits, undefined);
}

function numberLiteral(tokens: Tokens, written: string, at: number): Literal {
  const text = written.replaceAll('_', '').toLowerCase();
  const [, digits, suffix] =
    (text.startsWith('0x') ? /^(0x.+?)(l?)$/ : /^(.+?)(bd|bi|l|f|d|)$/).exec(text) ??
    tokens.fail('This is not a number.', at);
  const literal = (type: Literal['type'], value: unknown): Literal => ({ kind: 'literal', type, value });
  if (/^0x[l]?$/.test(text)) tokens.fail('This is not a number.', at);
  const whole = /^(?:\d+|0x[\da-f]+)$/.test(digits!);
  if (suffix === 'f' || suffix === 'd' || (!whole && suffix === '' && digits!.includes('e')))
    return literal('double', Number(digits));
  if (!whole || suffix === 'bd')
    return suffix === 'l' || suffix === 'bi'
      ? tokens.fail('An integer has no fraction.', at)
      : { ...literal('decimal', plainDecimal(tokens, digits!, at)), untyped: suffix === '' };
  const value = BigInt(digits!);
  if (value >= 2n ** 63n) return literal('decimal', String(value));
  if (suffix === 'bi' || value > Number.MAX_SAFE_INTEGER) return literal('bigint', value);
  return literal(suffix === 'l' || value >= 2 ** 31 ? 'long' : 'int', Number(value));
}

const TEMPORAL = /(\d{4}-\d\d?-\d\d?)?[ T]?(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)?(?: ?(Z\b|[+-]\d\d:\d\d))?/y;

/** Written without quotes, it spans several tokens, so it is read from the text. */
function temporalLiteral(tokens: Tokens): Literal {
  const { kind, text, at } = tokens.peek();
  TEMPORAL.lastIndex = kind === 'string' ? 0 : at;
  const [all, ...parts] = TEMPORAL.exec(kind === 'string' ? text : tokens.query)!;
  const [date, time, zone] = parts.map((part, i) => (i < 2 ? part?.replace(/(?<![\d.])\d(?!\d)/g, '0$&') : part));
  if ((!date && !time) || (kind === 'string' && all !== text))
    tokens.expected('a date or time, such as 2025-12-31 23:59:59');
  do tokens.next();
  while (kind !== 'string' && tokens.at < at + all.trimEnd().length);
  if (!date || !time) return { kind: 'literal', type: date ? 'date' : 'time', value: date ?? time };
  if (!zone) return { kind: 'literal', type: 'datetime', value: `${date}T${time}` };
  // `Date.parse` lets 30 February run over into March.
  const real = !Number.isNaN(Date.parse(`${date}T${time}${zone}`)) && new Date(date).toISOString().startsWith(date);
  if (!real) tokens.fail('This is not a real date and time.', at);
  return { kind: 'literal', type: 'timestamp', value: new Date(parseTimestamp(`${date} ${time}${zone}`)) };
}
