import { runtimeOf } from '@dormouse/session/internal';
import { splitScript } from '@dormouse/sql/spi';
import { beforeAll, describe, expect, test } from 'vitest';
import { urlOf, useApp } from '../../../support/cli.js';
import { databaseName, useDatabase } from '../../../support/database.js';
import { readShared, sharedFolder } from '../../../support/shared.js';

const SCRIPTS = {
  sqlite: 'Chinook_Sqlite_AutoIncrementPKs.sql',
  postgres: 'Chinook_PostgreSql_SerialPKs.sql',
  mariadb: 'Chinook_MySql_AutoIncrementPKs.sql',
  mysql: 'Chinook_MySql_AutoIncrementPKs.sql',
};
const script = SCRIPTS[databaseName()];

describe.skipIf(!sharedFolder || !script)("the command, on the tables of Chinook's own script", () => {
  const db = useDatabase({ entities: [], schema: undefined });
  const app = useApp();

  beforeAll(async () => {
    const runtime = runtimeOf(db.factory);
    // What comes before makes and enters a database of the script's own.
    const text = readShared(`chinook/${script}`).replace(/^[\s\S]*?(?=^CREATE TABLE)/m, '');
    await runtime.withLink(async (link) => {
      for (const sql of splitScript(text, runtime.dialect.native.lexicon))
        await link.execute({ sql, params: [], reusable: false });
    });
  });

  test('a query needs only the URL', async () => {
    const tracks = await app.json(
      'query',
      '--url',
      urlOf(db),
      "from Track where album.artist.name = 'AC/DC' order by id",
    );
    expect(tracks).toHaveLength(18);
    expect(tracks[0]).toEqual({
      id: 1,
      name: 'For Those About To Rock (We Salute You)',
      album: { id: 1 },
      mediaType: { id: 1 },
      genre: { id: 1 },
      composer: 'Angus Young, Malcolm Young, Brian Johnson',
      milliseconds: 343719,
      bytes: 11170334,
      unitPrice: '0.99',
    });
  });

  test('pulled classes compile, validate, differ in nothing and answer queries', async () => {
    await app.json('init', '--url', urlOf(db));
    expect(await app.json('pull')).toMatchObject({
      entities: 'Album Artist Customer Employee Genre Invoice InvoiceLine MediaType Playlist Track'.split(' '),
      notes: [],
    });
    expect(await app.compile()).toBe('');
    expect(await app.json('schema', 'validate')).toEqual({ problems: [] });
    expect((await app.json('schema', 'diff')).up).toEqual([]);
    expect(await app.json('query', "select size(p.tracks) from Playlist p where p.name = 'Grunge'")).toEqual([15]);
    const bosses =
      'select e.lastName, e.reportsTo.lastName, size(e.customers), e.hireDate from Employee e where e.id = 3';
    expect(await app.json('query', bosses)).toEqual([['Peacock', 'Edwards', 21, '2002-04-01T00:00:00']]);
    expect(
      await app.json('query', 'select sum(l.unitPrice * l.quantity) from Invoice i join i.invoiceLines l'),
    ).toEqual(['2328.60']);
  });
});
