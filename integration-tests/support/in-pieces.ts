import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

/** The URL of a proxy on loopback that hands the server's answers on in pieces of `size` bytes. */
export async function inPieces(url, size) {
  const target = new URL(url);
  const server = createServer({ noDelay: true }, async (client) => {
    const upstream = connect(Number(target.port), target.hostname);
    client.on('error', () => {}).pipe(upstream);
    for await (const data of upstream) {
      for (let at = 0; at < data.length; at += size) {
        client.write(data.subarray(at, at + size));
        await nextTurn();
      }
    }
    client.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(new URL(target), { host: `127.0.0.1:${server.address().port}` }).href;
}
