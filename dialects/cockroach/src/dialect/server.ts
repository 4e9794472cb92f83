import { UnsupportedFeatureError, ValueError } from '@dormouse/core';
import type { Driver } from '@dormouse/sql/spi';

/** The first with out parameters, and with identity columns that can be altered. */
const OLDEST = 24.1;

const NEEDED = `Dormouse needs CockroachDB ${OLDEST} or later`;

/** The year and the number within it, as in 24.3, from a version such as `'24.3'` or `'CockroachDB CCL v24.3.5 (…)'`. */
export function releaseOf(version: string): number {
  const number = /^(?:CockroachDB \w+ )?v?(\d+\.\d)(?!\d)/.exec(version)?.[1];
  if (!number) throw new ValueError(`'${version}' is no version of CockroachDB. Give one such as '24.3'.`);
  if (Number(number) < OLDEST) throw new UnsupportedFeatureError(`${NEEDED}, not ${number}.`);
  return Number(number);
}

export async function serverVersion(driver: Driver): Promise<string> {
  const connection = await Promise.resolve(driver.acquire()).catch((cause) => {
    // The server lacks one of the settings that each connection gets.
    if (cause?.code !== '42704') throw cause;
    throw new UnsupportedFeatureError(`${NEEDED}, which this server is not. For PostgreSQL, use postgres().`, {
      cause,
    });
  });
  try {
    return String((await connection.execute({ sql: 'select version()', params: [], reusable: false })).rows[0]![0]);
  } finally {
    connection.release(false);
  }
}
