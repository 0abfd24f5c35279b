import { EddycastError } from '@eddycast/media';
import { RpcGateway } from '@eddycast/openapi';
import type { Migration } from '@eddycast/storage';
import { randomKey, SECRET_VARIABLES, type Secrets } from '../data-folder.js';
import type { ServerContext } from './plugin.js';
import { SignInTokens } from './sign-in-tokens.js';

type Services = Pick<
  ServerContext,
  'settings' | 'dataFolder' | 'givenSecrets' | 'clock' | 'logger' | 'database' | 'lifecycle'
>;
type AccessKey = Pick<Secrets, 'accessKeyId' | 'accessKeySecret'>;

const MIGRATIONS: Migration[] = [
  (db) =>
    db.schema
      .createTable('nonces')
      .addColumn('nonce', 'text', (column) => column.primaryKey())
      .addColumn('expires_at', 'bigint', (column) => column.notNull())
      .execute(),
];

async function accessKey({ givenSecrets, dataFolder }: Services): Promise<AccessKey> {
  const known = { ...(await dataFolder.readSecrets()), ...givenSecrets };
  if (known.accessKeyId?.match(/[^\w.@-]/)) {
    throw new EddycastError(
      'INVALID_SETTING',
      `${SECRET_VARIABLES.accessKeyId} may hold only letters, digits and _.@-`,
    );
  }
  const generated: Partial<AccessKey> = {};
  if (!known.accessKeyId) generated.accessKeyId = `EC${randomKey().slice(0, 22)}`;
  if (!known.accessKeySecret) generated.accessKeySecret = randomKey();
  await dataFolder.updateSecrets(generated);
  return { ...known, ...generated } as AccessKey;
}

/** The management API's gate. Nonces are stored, so that a restart opens no window for a replay. */
export async function createGateway(services: Services): Promise<RpcGateway> {
  const { settings, clock, logger, database, lifecycle } = services;
  const { accessKeyId, accessKeySecret } = await accessKey(services);
  const { write } = await database.use<{ nonces: { nonce: string; expires_at: number } }>('nonces', MIGRATIONS);
  lifecycle.every(60_000, 'Removing old nonces', async () => {
    await write.deleteFrom('nonces').where('expires_at', '<', clock.now()).execute();
  });
  const tokens = await SignInTokens.open(services, `${accessKeyId}:${accessKeySecret}`);
  const gateway = new RpcGateway({
    ownerOf: async (token) => ((await tokens.isGood(token)) ? accessKeyId : undefined),
    secretFor: (id) => (id === accessKeyId ? accessKeySecret : undefined),
    async useNonce(id, nonce, expiresAt) {
      const { numInsertedOrUpdatedRows } = await write
        .insertInto('nonces')
        .values({ nonce: `${id}:${nonce}`, expires_at: expiresAt })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirstOrThrow();
      return numInsertedOrUpdatedRows === 1n;
    },
    now: () => clock.now(),
    rateLimit: settings.apiRateLimit,
    onError: (err) => logger.error({ err }, 'A management call failed'),
  });
  tokens.serve(gateway);
  return gateway;
}
