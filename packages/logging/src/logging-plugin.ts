import { ValueError } from '@dormouse/core';
import { checkChoice, checkOptionNames } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { type CommandObserver, type Driver, forwardDriver, observeCommands } from '@dormouse/sql/spi';
import { sqlFormatter } from './format-sql.js';
import { LEVELS, type Level, type Logger, writerOf } from './logger.js';

export interface LoggingOptions {
  /** `console` by default. */
  readonly logger?: Logger | undefined;
  /** That of a statement that neither fails nor is slow; `'debug'` by default. With `false`, those are not logged. */
  readonly level?: Level | false | undefined;
  /** Lays each statement out over several lines. */
  readonly format?: boolean | undefined;
  /** Logs the bound values, which may be secret. */
  readonly params?: boolean | undefined;
  /** A statement that takes this many milliseconds is logged as a warning. */
  readonly slowMs?: number | undefined;
}

/**
 * Logs each statement, and the beginning and end of each transaction.
 *
 * @example
 * plugins: [loggingPlugin({ logger: pino({ level: 'debug' }), slowMs: 200 })]
 */
export function loggingPlugin(options: LoggingOptions = {}): Plugin {
  checkOptionNames('loggingPlugin', options, ['logger', 'level', 'format', 'params', 'slowMs']);
  const { logger = console, level, slowMs = 0 } = options;
  if (level !== false) checkChoice('level', level, LEVELS);
  if (!LEVELS.every((name) => typeof logger?.[name] === 'function'))
    throw new ValueError(`'logger' needs the methods ${LEVELS.join(', ')}, as pino and console have.`);
  if (!(typeof slowMs === 'number' && slowMs >= 0)) throw new ValueError("'slowMs' must be a number from 0.");
  return {
    name: 'logging',
    wrapDriver({ driver }) {
      const observe = statementLogger(driver, options);
      return forwardDriver(driver, { acquire: async () => observeCommands(await driver.acquire(), observe) });
    },
  };
}

function statementLogger(driver: Driver, options: LoggingOptions): CommandObserver {
  const { logger = console, level: usual = 'debug', slowMs = Number.POSITIVE_INFINITY } = options;
  const writer = writerOf(logger);
  const layOut = options.format ? sqlFormatter(driver.telemetry?.system) : (sql: string) => sql;

  return async ({ sql, params }, run) => {
    const started = performance.now();
    const log = (failure?: { readonly cause: unknown }): void => {
      const durationMs = Math.round((performance.now() - started) * 1000) / 1000;
      const slow = durationMs >= slowMs;
      const level = failure ? 'error' : slow ? 'warn' : usual;
      if (!level || !writer.isEnabled(level)) return;
      const error = failure && driver.translateError(failure.cause);
      writer.write(level, failure ? 'Failed SQL' : slow ? 'Slow SQL' : 'SQL', {
        sql: layOut(sql),
        durationMs,
        ...(options.params && params.length > 0 && { params }),
        ...(error && { error: { name: error.name, code: error.code, message: error.message } }),
      });
    };
    const outcome = run();
    // A logger that throws must not make a commit that succeeded look failed.
    await outcome
      .then(
        () => log(),
        (cause: unknown) => log({ cause }),
      )
      .catch((error: unknown) => process.emitWarning(error as Error));
    return outcome;
  };
}
