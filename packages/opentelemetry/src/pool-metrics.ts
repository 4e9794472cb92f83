import { type Driver, type DriverTelemetry, forwardConnection, forwardDriver } from '@dormouse/sql/spi';
import type { BatchObservableCallback, Meter } from '@opentelemetry/api';

/** The bounds that the conventions advise for a duration, in seconds. */
export const DURATION = {
  unit: 's',
  advice: { explicitBucketBoundaries: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10] },
};

export const secondsSince = (started: number): number => (performance.now() - started) / 1000;

/** A driver that reports on its pool until it is closed. */
export function measurePool(
  driver: Driver,
  telemetry: DriverTelemetry | undefined,
  meter: Meter,
  name: string,
): Driver {
  const pool = { 'db.client.connection.pool.name': name };
  const counter = (metric: string, unit: string, description: string) =>
    meter.createObservableUpDownCounter(`db.client.connection.${metric}`, { unit, description });
  const histogram = (metric: string, description: string) =>
    meter.createHistogram(`db.client.connection.${metric}`, { ...DURATION, description });
  const count = counter('count', '{connection}', 'Connections, by their state.');
  const limit = counter('max', '{connection}', 'The most connections that the pool may open.');
  const requests = counter('pending_requests', '{request}', 'Sessions that are waiting for a connection.');
  const waitTime = histogram('wait_time', 'How long a session waited for a connection.');
  const useTime = histogram('use_time', 'How long a session kept a connection.');
  let [used, pending] = [0, 0];

  const report: BatchObservableCallback = (result) => {
    const { idle, max } = telemetry?.pool() ?? {};
    result.observe(count, used, { ...pool, 'db.client.connection.state': 'used' });
    if (idle !== undefined) result.observe(count, idle, { ...pool, 'db.client.connection.state': 'idle' });
    if (max !== undefined) result.observe(limit, max, pool);
    result.observe(requests, pending, pool);
  };
  meter.addBatchObservableCallback(report, [count, limit, requests]);

  return forwardDriver(driver, {
    async acquire() {
      const asked = performance.now();
      pending++;
      const connection = await (async () => driver.acquire())().finally(() => pending--);
      used++;
      waitTime.record(secondsSince(asked), pool);
      const taken = performance.now();
      return forwardConnection(connection, {
        release(broken) {
          used--;
          useTime.record(secondsSince(taken), pool);
          connection.release(broken);
        },
      });
    },
    close() {
      meter.removeBatchObservableCallback(report, [count, limit, requests]);
      return driver.close();
    },
  });
}
