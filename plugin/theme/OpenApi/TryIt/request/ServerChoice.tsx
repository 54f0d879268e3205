import React, { useState, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import type { TryItData } from '@theme/OpenApiInternals';
import Control, { Select } from '../Control';
import { resolveServer } from './server';

/** `listed` is the chosen server's URL from the spec. If it is absent, the reader has chosen the `typed` URL. */
interface Selection {
  listed?: string;
  typed: string;
}

interface ServerState extends Selection {
  /** Absolute, or `undefined` while the choice is no usable URL. */
  server: string | undefined;
  select: (selection: Selection) => void;
}

// By API, so that the choice holds from one operation to the next.
const selections = new Map<string, Selection>();

/** OpenAPI's default server is `/`. */
function listServers(servers: TryItData['servers']): TryItData['servers'] {
  return servers.length > 0 ? servers : [{ url: '' }];
}

export function useServer({ api, servers }: TryItData): ServerState {
  const [selection, setSelection] = useState((): Selection => {
    const urls = listServers(servers).map(({ url }) => url);
    const last = selections.get(api);
    return last && (last.listed === undefined || urls.includes(last.listed))
      ? last
      : { listed: urls[0], typed: '' };
  });
  const { listed, typed } = selection;
  return {
    ...selection,
    server: listed === undefined ? resolveServer(typed) : resolveServer(listed, location.origin),
    select(next) {
      selections.set(api, next);
      setSelection(next);
    },
  };
}

interface Props {
  servers: TryItData['servers'];
  choice: ServerState;
}

export default function ServerChoice({ servers, choice: { listed, typed, select } }: Props): ReactNode {
  const known = listServers(servers);
  const options = known.map(({ url, description }) => {
    const address = resolveServer(url, location.origin) ?? url;
    return description ? `${address} (${description})` : address;
  });
  return (
    <div>
      <Select
        label={translate({ id: 'openapiGenerics.tryIt.server', message: 'Server' })}
        options={[
          ...options,
          translate({ id: 'openapiGenerics.tryIt.server.other', message: 'Another server…' }),
        ]}
        chosen={listed === undefined ? known.length : known.findIndex(({ url }) => url === listed)}
        onChoose={(index) => select({ listed: known[index]?.url, typed })}
      />
      {listed === undefined && (
        <Control label={translate({ id: 'openapiGenerics.tryIt.server.url', message: 'Server URL' })}>
          {(attributes) => (
            <input
              {...attributes}
              type="url"
              placeholder="https://"
              value={typed}
              onChange={({ target }) => select({ typed: target.value })}
            />
          )}
        </Control>
      )}
    </div>
  );
}
