import { type Converter, converter, type TypeSpec } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { Misfit, type SizeOptions } from '@dormouse/core/spi';

export interface SizedType extends SizeOptions {
  readonly type: TypeSpec;
}

function checked<T>(value: T, type: 'boolean' | 'bigint' | 'string'): T {
  if (typeof value !== type) throw new Misfit(`expected a ${type}, got ${describeValue(value)}`);
  return value;
}

const letters = (yes: string, no: string): Converter<boolean> =>
  converter({
    type: 'string',
    toColumn: (value: boolean) => (checked(value, 'boolean') ? yes : no),
    fromColumn: (letter) => letter.toUpperCase() === yes,
  });

const numericBoolean = converter({
  type: 'int',
  toColumn: (value: boolean) => Number(checked(value, 'boolean')),
  fromColumn: (number) => number !== 0,
});

/** Hibernate keeps a `BigInteger` in a decimal column, which has a scale of 2 unless the mapping gives another. */
export const bigInteger = converter({
  type: 'decimal',
  toColumn: (value: bigint) => String(checked(value, 'bigint')),
  fromColumn: (decimal) => BigInt(decimal.replace(/\..*/, '')),
});

const binaryUuid = converter({
  type: 'bytes',
  toColumn(uuid: string) {
    const hex = checked(uuid, 'string').replaceAll('-', '');
    if (!/^[\da-f]{32}$/i.test(hex)) throw new Misfit('expected a UUID');
    return Buffer.from(hex, 'hex');
  },
  fromColumn: (bytes) =>
    Buffer.from(bytes)
      .toString('hex', 0, 16)
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
});

/** The converters behind Hibernate's types of these names, for classes that take the place of a mapping file. */
export const hibernateTypes = {
  yesNo: letters('Y', 'N'),
  trueFalse: letters('T', 'F'),
  numericBoolean,
  bigInteger,
  binaryUuid,
} as const;

const ONE_LETTER: SizeOptions = { length: 1, sqlType: 'char(1)' };

const TYPES: readonly (readonly [names: string, type: SizedType])[] = [
  ['string nstring stringnvarchar locale currency timezone zoneid class url', { type: 'string' }],
  ['characters char[] character[] chararray characterarray wrappercharacters', { type: 'string' }],
  ['character char ncharacter', { type: 'string', ...ONE_LETTER }],
  ['text ntext clob nclob materializedclob materializednclob', { type: 'text' }],
  ['boolean', { type: 'boolean' }],
  ['yesno', { type: hibernateTypes.yesNo, ...ONE_LETTER }],
  ['truefalse', { type: hibernateTypes.trueFalse, ...ONE_LETTER }],
  ['numericboolean', { type: numericBoolean }],
  ['byte short', { type: 'smallint' }],
  ['integer int year', { type: 'int' }],
  ['long', { type: 'long' }],
  ['float', { type: 'float' }],
  ['double', { type: 'double' }],
  ['bigdecimal', { type: 'decimal' }],
  ['biginteger', { type: bigInteger }],
  ['date calendardate localdate', { type: 'date' }],
  ['time calendartime localtime', { type: 'time' }],
  ['localdatetime', { type: 'datetime' }],
  ['timestamp dbtimestamp calendar gregoriancalendar instant offsetdatetime zoneddatetime', { type: 'timestamp' }],
  ['binary byte[] wrapperbinary image blob materializedblob', { type: 'bytes' }],
  ['uuid pguuid postgresuuid', { type: 'uuid' }],
  ['uuidchar', { type: 'string' }],
  ['uuidbinary', { type: binaryUuid, length: 255 }],
];

const BY_KEY = new Map(TYPES.flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)));

/** The names to offer for one that is misspelt. */
export const COMMON_TYPE_NAMES =
  'string text character boolean yes_no short integer long float double big_decimal big_integer date time timestamp binary'.split(
    ' ',
  );

/** One of Hibernate's own types: by its short name, its class in `org.hibernate.type`, or the Java class of its values. */
export function builtInType(name: string): SizedType | undefined {
  if (name === 'java.util.Date') return BY_KEY.get('timestamp');
  const short = name.replace(/^java\.(?:lang|math|net|sql|time|util)\.|^imm_|^org\.hibernate\.type\.(\w+)Type$/, '$1');
  return BY_KEY.get(short.replace(/[-_]/g, '').toLowerCase());
}
