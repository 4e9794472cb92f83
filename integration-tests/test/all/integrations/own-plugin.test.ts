import { column, defineEntity, id } from '@dormouse/orm';
import { forwardDriver, observeCommands } from '@dormouse/sql/spi';
import { expect, test } from 'vitest';
import { openDatabase } from '../../../support/database.js';

const entities = [defineEntity('Note', { attributes: { id: id('int'), text: column('string') } })];

test("each part of an app's own plugin is used", async () => {
  const db = await openDatabase();
  const seen = [];
  const observe = ({ sql }, run) => run().finally(() => seen.push(sql.split(' ')[0]));
  const plugin = {
    name: 'own',
    start: ({ metamodel, dialect }) =>
      seen.push(`${metamodel.entities.map(({ name }) => name)} ${typeof dialect.name}`),
    close: () => seen.push('close'),
    functions: { shout: { parameters: ['any'], returns: 'string', sql: 'upper' } },
    listeners: { postInsert: ({ entityName }) => void seen.push(entityName) },
    entities: (mapped) =>
      mapped.entities.map(({ name }) => defineEntity(`${name}Tag`, { attributes: { id: id('int') } })),
    wrapDriver: ({ driver }) =>
      forwardDriver(driver, { acquire: async () => observeCommands(await driver.acquire(), observe) }),
  };
  const factory = await db.openFactory({ entities, schema: 'create', plugins: [plugin] });
  expect(seen.splice(0)).toContain('Note,NoteTag string');

  await factory.inTransaction((session) => session.persist('Note', { id: 1, text: 'hush' }));
  const shouted = await factory.inSession((session) =>
    session.createQuery('select shout(text) from Note').getResultList(),
  );
  expect(shouted).toEqual(['HUSH']);
  await factory.close();
  expect(seen).toEqual(['begin', 'insert', 'Note', 'commit', 'select', 'close']);
});

test('a plugin that fails to start stops the factory', async () => {
  const db = await openDatabase();
  const start = () => Promise.reject(new Error('not today'));
  await expect(db.openFactory({ entities, plugins: [{ name: 'own', start }] })).rejects.toThrow('not today');
});
