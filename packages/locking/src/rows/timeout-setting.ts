import type { Link } from '@dormouse/session/internal';
import type { Command, LockTimeoutSetting } from '@dormouse/sql/spi';

const command = (sql: string): Command => ({ sql, params: [], reusable: false });

/** Sets the connection's lock timeout for the length of `work`, within a transaction. */
export async function withTimeoutSetting<T>(
  link: Link,
  setting: LockTimeoutSetting,
  milliseconds: number,
  work: () => Promise<T>,
): Promise<T> {
  const connection = await link.use(async (lent) => lent);
  const { rows } = await link.execute(command(setting.read));
  const restore = command(setting.restore(String(rows[0]![0])));
  try {
    await link.execute(command(setting.set(milliseconds)));
    const result = await work();
    await link.execute(restore);
    return result;
  } catch (error) {
    // The link sends nothing in a transaction that has failed or timed out, but the setting may outlive that. Where the
    // database refuses the statement, the setting ends with the transaction or the connection.
    if (link.isConnected) await (async () => connection.execute(restore))().catch(() => {});
    throw error;
  }
}
