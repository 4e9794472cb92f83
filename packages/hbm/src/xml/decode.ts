import { LimitExceededError, MappingError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import iconv from 'iconv-lite';

/** How a file starts in the encodings that can be told without a declaration: with a byte-order mark, or with `<`. */
const SIGNATURES: readonly (readonly [hex: string, encoding: string])[] = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['3c000000', 'UTF-32LE'],
  ['0000003c', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;

/** The text of a file, with `\n` for each line break and without its XML declaration. Every line keeps its number. */
export function decode(content: unknown, file: string, maxSize: number): string {
  if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
    throw new MappingError(`${file}: expected XML as a string or bytes, got ${describeValue(content)}.`);
  }
  if (content.length > maxSize) {
    throw new LimitExceededError(
      `${file} is longer than ${maxSize} characters or bytes. Split it, or raise 'maxSize'.`,
    );
  }
  const text = (typeof content === 'string' ? content : decodeBytes(content, file))
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  // Old files often have a comment that some editor has garbled, which does no harm.
  const damaged = text.replace(/<!--.*?(?:-->|$)/gs, (comment) => ' '.repeat(comment.length)).search(/[\0\uFFFD]/);
  if (damaged >= 0) {
    const cure =
      typeof content === 'string'
        ? 'Pass the bytes of the file instead of a string.'
        : 'Save it as UTF-8, or name its encoding, as in <?xml version="1.0" encoding="windows-1252"?>.';
    const line = text.slice(0, damaged).split('\n').length;
    throw new MappingError(`${file}:${line}: the file is not in the encoding that it was read in. ${cure}`);
  }
  return text.replace(DECLARATION, (declaration) => declaration.replace(/[^\n]/g, ''));
}

function decodeBytes(content: Uint8Array, file: string): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes);
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch (cause) {
    throw new MappingError(`${file}:1: the encoding '${encoding}' is not known. Save the file as UTF-8.`, { cause });
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = SIGNATURES.find(([hex]) => start.startsWith(hex))?.[1];
  // XML starts with an ASCII character, half of which is zero in UTF-16.
  return marked ?? (bytes[0] === 0 ? 'UTF-16BE' : bytes[1] === 0 ? 'UTF-16LE' : undefined);
}

function declaredEncoding(bytes: Buffer): string {
  const declaration = DECLARATION.exec(bytes.toString('latin1', 0, 1024))?.[0] ?? '';
  const declared = /encoding\s*=\s*["']\s*([^"'\s]+)/.exec(declaration)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it says: an editor has converted the file.
  return declared === undefined || /^(utf|ucs)-?(16|32|2|4)/i.test(declared) ? 'UTF-8' : declared;
}
