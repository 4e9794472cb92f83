import { AsyncResource } from 'node:async_hooks';
import type { Arguments } from '@dormouse/query/spi';
import type { Result } from '@dormouse/sql/spi';
import type { Control } from '../execution/link.js';
import type { Rows, Statement } from '../execution/statement.js';
import type { Row } from './entity-reader.js';
import type { Load } from './load.js';

/**
 * Runs a statement of a load, and has `read` take each row. Where the driver shows rows as they arrive, entities are made
 * while the database is still sending, in time that would else be spent waiting.
 */
export function selectRows(
  load: Load,
  statement: Statement,
  args: Arguments,
  control: Control | undefined,
  read: (row: Row) => void,
): void | Promise<void> {
  let done = 0;
  let failure: { readonly error: unknown } | undefined;
  let caller: AsyncResource | undefined;
  const take = (rows: Rows): void => {
    if (failure) throw failure.error;
    statement.decode(rows, done);
    for (let i = done; i < rows.length; i++) read(rows[i]!);
    done = rows.length;
  };
  const onRows = (rows: Rows): void => {
    try {
      // The app's converters and constructors run in the context of its call, and not in that of the socket.
      if (!failure) caller?.runInAsyncScope(() => load.readEarly(() => take(rows)));
    } catch (error) {
      failure = { error };
    }
  };
  const finish = ({ rows }: Pick<Result, 'rows'>): void => load.read(() => take(rows));

  const result = load.core.send(statement, args, control, onRows);
  if (!(result instanceof Promise)) return finish(result);
  caller = new AsyncResource('dormouse.rows');
  return result.then(finish, (error) => {
    failure = { error };
    finish({ rows: [] });
  });
}
