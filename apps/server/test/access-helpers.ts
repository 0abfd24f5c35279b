import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Sets a domain function, as `BatchSetLiveDomainConfigs` does. */
export function configure(server, DomainNames, functionName, args) {
  const functionArgs = Object.entries(args).map(([argName, argValue]) => ({ argName, argValue }));
  const Functions = JSON.stringify([{ functionName, functionArgs }]);
  return server.invoke('BatchSetLiveDomainConfigs', { DomainNames, Functions });
}

/** A GET with any headers, `Host` included. `refusal` is the reason given with a 403. */
export function get(url, headers = {}) {
  return new Promise((resolve, reject) => {
    request(url, { headers, agent: false }, async (response) => {
      const { statusCode: status, headers } = response;
      resolve({ status, headers, refusal: headers['x-tengine-error'], body: await text(response) });
    })
      .on('error', reject)
      .end();
  });
}

/** The status of {@link get}. */
export const statusOf = async (...args) => (await get(...args)).status;

/** Asks to publish `live/<name>` with no transport. What it is told when it is cut off collects in `told`. */
export function askToPublish(server, name, { query = '', told = [], ...from } = {}) {
  return server.context.streams.publish({
    ...{ scheme: 'rtmp', host: '127.0.0.1', ip: '127.0.0.1', localAddress: '127.0.0.1', headers: {}, ...from },
    app: 'live',
    name,
    query: [new URL(server.ingestUrl(name)).search.slice(1), query].filter(Boolean).join('&'),
    disconnect: (reason) => told.push(reason),
  });
}
