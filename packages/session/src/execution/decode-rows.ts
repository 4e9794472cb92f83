import { nameMisfit } from '@dormouse/core/internal';
import type { ColumnType } from '@dormouse/core/spi';
import type { Codec, Driver } from '@dormouse/sql/spi';
import type { Runtime } from '../factory/runtime.js';
import type { Decode, Statement } from './statement.js';

type Columns = readonly { readonly type: ColumnType | undefined; readonly subject: string }[];

export const convert = (value: unknown, codec: Codec | undefined): unknown =>
  value === null || !codec ? value : codec(value as never);

/** For a column that has no type but that of each value. */
function decoderByValue(driver: Driver): Codec {
  const [long, bytes] = [driver.decoder({ kind: 'long' }), driver.decoder({ kind: 'bytes' })];
  return (value: unknown) =>
    convert(value, typeof value === 'bigint' ? long : typeof value === 'object' ? bytes : undefined);
}

function codecsOf(driver: Driver, columns: Columns): { codecs: (Codec | undefined)[]; positions: number[] } {
  const codecs = columns.map(({ type }) => (type ? driver.decoder(type) : decoderByValue(driver)));
  return { codecs, positions: codecs.flatMap((codec, position) => (codec ? position : [])) };
}

export function rowDecoder({ driver, generate }: Runtime, columns: Columns): Decode {
  const { codecs, positions } = codecsOf(driver, columns);
  if (positions.length === 0) return (rows) => rows;
  const failed = (error: unknown, position: number): unknown => nameMisfit(error, columns[position]!.subject);
  const generated = generate<Decode>(
    { codecs, failed },
    `const ${positions.map((p) => `d${p} = codecs[${p}]`).join(', ')};
    return (rows, from = 0) => {
      let at = 0;
      try {
        for (let i = from; i < rows.length; i++) {
          const row = rows[i];
          ${positions.map((p) => `if (row[${p}] !== null) row[at = ${p}] = d${p}(row[${p}]);`).join('\n')}
        }
      } catch (error) { throw failed(error, at); }
      return rows;
    };`,
  );
  return (
    generated ??
    ((rows, from = 0) => {
      for (const position of positions) {
        try {
          for (let i = from; i < rows.length; i++) rows[i]![position] = convert(rows[i]![position], codecs[position]);
        } catch (error) {
          throw failed(error, position);
        }
      }
      return rows;
    })
  );
}

export function copyingDecoder({ driver, generate }: Runtime, columns: Columns): Statement['decodeApart'] {
  const { codecs, positions } = codecsOf(driver, columns);
  const step = (p: number): string =>
    `if (row[${p}] !== null && !Object.is(v = d${p}(row[${p}]), row[${p}])) (out = out === row ? row.slice() : out)[${p}] = v;`;
  const generated = generate<Statement['decodeApart']>(
    { codecs },
    `${positions.map((p) => `const d${p} = codecs[${p}];`).join('\n')}
    return (row) => {
      let out = row, v;
      ${positions.map(step).join('\n')}
      return out;
    };`,
  );
  return generated ?? ((row) => row.map((value, position) => convert(value, codecs[position])));
}
