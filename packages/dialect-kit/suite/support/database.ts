import { createSessionFactory, UnsupportedFeatureError } from '@dormouse/orm';
import { runtimeOf } from '@dormouse/session/internal';
import { afterAll, beforeAll, beforeEach, onTestFinished, TestRunner } from 'vitest';
import { target } from '#target';

/** Creating a database, or dropping it, can take a server this long. */
const SET_UP_MS = 60_000;

/** Ends the running test as unsupported, unless `feature` is there. */
export function needs(feature, isThere) {
  if (!isThere) TestRunner.getCurrentTest().context.skip(`needs ${feature}`);
}

/** What `work` gives. For the rare feature that has no capability: a dialect that refuses it ends the test as unsupported. */
export const unlessRefused = (feature, work) =>
  work.catch((error) => {
    needs(feature, !(error instanceof UnsupportedFeatureError));
    throw error;
  });

/** For a test in which one session works while another holds a connection. */
export const needsTwoConnections = () => needs('a second connection', !target().singleConnection);

export const givenRoutines = () => target().routines;

async function lend({ driver, dialect }, work) {
  const connection = await driver.acquire();
  let failed = true;
  try {
    const result = await work(connection, driver, dialect);
    failed = false;
    return result;
  } finally {
    connection.release(failed);
  }
}

/** A scratch database with a factory on it, and a log of what that sends. */
class TestDatabase {
  scratch;
  factory;
  /** The SQL of each statement since the test began, or since `resetLog`. */
  statements = [];
  /** The same with parameters. */
  events = [];
  #factories = [];
  /** What `sql` uses. A connection for each statement would cost more than most tests do. */
  #direct;

  async open(options) {
    this.scratch = await target().createScratch();
    if (options) this.factory = await this.openFactory({ schema: 'create', ...options });
    this.resetLog();
    return this;
  }

  /** A further factory on the same database. It is closed with it. `dialect` may be a function of the usual source. */
  async openFactory({ dialect = (source) => source, dialectOptions, ...options }) {
    const factory = await createSessionFactory({
      dialect: typeof dialect === 'function' ? dialect(this.scratch.source(dialectOptions)) : dialect,
      generateCode: target().generateCode,
      onStatement: (event) => {
        this.statements.push(event.sql);
        this.events.push(event);
      },
      ...options,
    });
    this.#factories.push(factory);
    return factory;
  }

  async close() {
    for (const factory of this.#factories) await factory.close();
    await (await this.#direct?.catch(() => {}))?.driver.close();
    await this.scratch?.drop();
  }

  /** The same database, opened through `wrap(source)`. Closing it drops nothing. */
  through(wrap) {
    const scratch = { source: (options) => wrap(this.scratch.source(options)), drop() {} };
    return Object.assign(new TestDatabase(), { scratch });
  }

  get dialect() {
    return runtimeOf(this.#factories[0]).dialect;
  }

  get capabilities() {
    return this.dialect.capabilities;
  }

  /** Ends the running test as unsupported, unless the dialect has the capability. */
  needs(capability) {
    needs(capability, this.capabilities[capability]);
  }

  /** What the log has for inserting rows whose ids the database generates: one entry, or one each if the driver gives the ids. */
  identityInserts(table, rows) {
    return Array(this.capabilities.generatedIds === 'insert-id' ? rows : 1).fill(`insert ${table}`);
  }

  /** A mapping's name in lower case, as the database stores it. */
  stored(name) {
    return this.dialect.platform.unquotedCase === 'upper' ? name.toUpperCase() : name;
  }

  /** Ends the running test as unsupported where empty text is null. */
  needsEmptyText() {
    needs('empty text', !this.capabilities.emptyIsNull);
  }

  /** A value, or a list of them, as the database gives it back. */
  givenBack(value) {
    if (Array.isArray(value)) return value.map((item) => this.givenBack(item));
    return value === '' && this.capabilities.emptyIsNull ? null : value;
  }

  tx = (work, options) => this.factory.inTransaction(work, { propagation: 'requires-new', ...options });
  session = (work, options) => this.factory.inSession(work, options);

  /** The results of HQL, in a session of its own. */
  query = (text, parameters = {}) =>
    this.session((session) => session.createQuery(text).setParameters(parameters).getResultList());

  /** Persists entities in one transaction, and gives the first. */
  persist = async (...entities) => {
    await this.tx((session) => entities.forEach((entity) => void session.persist(entity)));
    return entities[0];
  };

  /** Lends a connection of a driver of its own. */
  async connected(work) {
    const opened = await this.scratch.source().open();
    try {
      return await lend(opened, work);
    } finally {
      await opened.driver.close();
    }
  }

  /** Runs SQL past the mapping and the log. Names may be in double quotes on every database. Values come back as text. */
  async sql(text) {
    this.#direct ??= this.scratch.source().open();
    return lend(await this.#direct, async (connection, _driver, dialect) => {
      const sql = text.replace(/'[^']*'|"([^"]*)"/g, (match, name) =>
        name === undefined ? match : dialect.syntax.quote(name),
      );
      const { rows } = await connection.execute({ sql, params: [], reusable: false });
      return rows.map((row) => row.map((value) => (value === null ? null : String(value))));
    });
  }

  resetLog() {
    this.statements.length = 0;
    this.events.length = 0;
  }

  /** Each logged statement in short, as 'select', 'insert album', 'update album' or 'delete album'. */
  get log() {
    return this.statements.map((sql) => {
      const [, verb, table] = /^(\w+)(?: into| from)? ?(?:["`[]([^"`\]]+))?/.exec(sql) ?? [];
      return verb === 'select' || !table
        ? verb
        : `${verb} ${this.dialect.platform.unquotedCase === 'upper' ? table.toLowerCase() : table}`;
    });
  }

  /** The log of `work` alone. */
  async logOf(work) {
    this.resetLog();
    await work();
    return this.log;
  }

  /** Replaces the factory, and empties `tables` in their order. Without them, it creates the schema anew, which is slower. */
  async recreate(options, tables?) {
    const keepsSchema = tables && this.factory;
    if (keepsSchema) for (const table of tables) await this.sql(`delete from ${table}`);
    const factory = await this.openFactory({ ...options, schema: keepsSchema ? undefined : 'drop-and-create' });
    await this.factory?.close();
    this.factory = factory;
    this.resetLog();
  }
}

/**
 * One database for the tests of a file or a `describe`. `options` are a factory's; without them there is none. With
 * `fresh`, each test starts with a new factory on empty tables. See `recreate` for `tables`.
 */
export function useDatabase(options?, { fresh = false, tables } = {}) {
  const database = new TestDatabase();
  beforeAll(async () => void (await database.open(fresh ? undefined : options)), SET_UP_MS);
  beforeEach(() => (fresh ? database.recreate(options, tables) : database.resetLog()), SET_UP_MS);
  afterAll(() => database.close(), SET_UP_MS);
  return database;
}

/** A database for the running test alone. */
export function openDatabase(options?) {
  const database = new TestDatabase();
  onTestFinished(() => database.close(), SET_UP_MS);
  return database.open(options);
}

/** An instance with these values, as `new` and assignments would make it. */
export const make = (type, values = {}) => Object.assign(new type(), values);
