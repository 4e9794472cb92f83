import { basename } from 'node:path';
import { ConnectionError } from '@dormouse/core';
import type { Driver } from '@dormouse/sql/spi';
import { decoder, encoder } from './codecs.js';
import { type ConnectionOptions, SqliteConnection } from './connection.js';
import type { Engine } from './engine.js';
import { translateError } from './errors.js';
import { Turns } from './turns.js';

export interface SqliteOptions {
  /** The milliseconds to wait while another transaction has the database locked; 10,000 by default. */
  readonly busyTimeout?: number;
  /** Switches the file to write-ahead logging, under which readers and the writer do not wait for each other. */
  readonly wal?: boolean;
  /**
   * Where SQLite keeps large sorts, and what it needs to undo one statement. `'memory'`, the default, makes a write of many
   * rows much quicker. Choose `'file'` if one statement may sort or change more than fits in memory.
   */
  readonly tempStore?: 'memory' | 'file';
}

const MAX_IDLE = 8;

export function createDriver(
  engine: Engine,
  location: string,
  { busyTimeout = 10_000, wal, tempStore = 'memory' }: SqliteOptions,
): Driver {
  if (typeof location !== 'string' || location === '')
    throw new ConnectionError("sqlite() takes the path of a file, or ':memory:'.");
  if (tempStore !== 'memory' && tempStore !== 'file') throw new ConnectionError("'tempStore' is 'memory' or 'file'.");
  const path = location.startsWith('sqlite:') ? decodeURIComponent(location.replace(/^sqlite:(\/\/)?/, '')) : location;
  // A database in memory is one connection, which sessions take in turns.
  const users = path === ':memory:' ? new Turns() : undefined;
  const idle: SqliteConnection[] = [];
  let closed = false;
  const options: ConnectionOptions = {
    busyTimeout,
    writers: new Turns(),
    release(connection, broken) {
      if (closed || (!users && (broken || idle.length >= MAX_IDLE))) connection.close();
      else idle.push(connection);
      users?.give();
    },
  };

  async function open(): Promise<SqliteConnection> {
    const database = engine(path);
    database.exec('pragma busy_timeout = 0; pragma foreign_keys = on; pragma case_sensitive_like = on');
    database.exec(`pragma temp_store = ${tempStore}`);
    const connection = new SqliteConnection(database, options);
    if (wal) await connection.execute({ sql: 'pragma journal_mode = wal', params: [], reusable: false });
    return connection;
  }

  async function waitFor(turns: Turns): Promise<SqliteConnection> {
    if (await turns.take(busyTimeout)) return idle.pop() ?? open();
    throw new ConnectionError(
      'A SQLite database in memory has one connection, and another session kept it for too long. End that transaction first, or use a file.',
    );
  }

  return {
    acquire: () => (users && !users.takeNow() ? waitFor(users) : (idle.pop() ?? open())),
    decoder,
    encoder,
    translateError,
    telemetry: {
      system: 'sqlite',
      database: basename(path),
      pool: () => ({ idle: idle.length, max: users && 1 }),
      statusCode(error) {
        // The first is the name in `node:sqlite`, and the second in `libsql`.
        const { errcode, rawCode } = error as { errcode?: number; rawCode?: number };
        return (errcode ?? rawCode)?.toString();
      },
    },
    async close() {
      closed = true;
      for (const connection of idle.splice(0)) connection.close();
    },
  };
}
