import { checkOptionNames } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api';
import { measurePool } from './pool-metrics.js';
import { type TraceOptions, traceCommands } from './trace-commands.js';

export interface OpenTelemetryOptions extends TraceOptions {
  /** The global one by default. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** The global one by default, which must be registered before the factory is made. */
  readonly meterProvider?: MeterProvider | undefined;
  /** Goes before each pool's name, to tell apart two factories on one database. */
  readonly poolPrefix?: string | undefined;
}

const SCOPE = '@dormouse/opentelemetry';
const OPTIONS = ['tracerProvider', 'meterProvider', 'poolPrefix', 'params', 'requireParentSpan'];

/** Makes spans and metrics by OpenTelemetry's semantic conventions for databases. */
export function openTelemetryPlugin(options: OpenTelemetryOptions = {}): Plugin {
  checkOptionNames('openTelemetryPlugin', options, OPTIONS);
  return {
    name: 'opentelemetry',
    wrapDriver(opened) {
      const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);
      const meter = (options.meterProvider ?? metrics).getMeter(SCOPE);
      const { telemetry } = opened.driver;
      const { host, port, database } = telemetry ?? {};
      const address = [[host, port].filter(Boolean).join(':'), database].filter(Boolean).join('/');
      const traced = traceCommands(opened, { tracer, meter, telemetry }, options);
      return measurePool(traced, telemetry, meter, (options.poolPrefix ?? '') + (address || 'default'));
    },
  };
}
