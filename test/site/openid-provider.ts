import { generateKeyPairSync } from 'node:crypto';
import type { RequestListener } from 'node:http';
import Provider from 'oidc-provider';

/** The API that the provider gives tokens for. */
export const RESOURCE = 'urn:shop:api';

export interface OpenIdProvider {
  listener: RequestListener;
  /** The account that an access token is of, if it is valid and for `RESOURCE`. */
  findAccount(token: string): Promise<string | undefined>;
  /** Ends every sign-in, as an administrator might. */
  revoke(): Promise<unknown>;
}

/** oidc-provider, with the public client `portal`. Its own pages load a font from another host, so these are ours. */
export function createProvider(issuer: string, redirectUri: string): OpenIdProvider {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const grants: string[] = [];
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'portal',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [redirectUri],
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['test'] },
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: { getResourceServerInfo: () => ({ scope: 'read' }) },
    },
    // Each access token is due for a refresh at once, by the form's margin of five seconds.
    ttl: { AccessToken: 5, Grant: 600, IdToken: 600, Interaction: 600, RefreshToken: 600, Session: 600 },
    clientBasedCORS: (_context, origin) => origin === new URL(redirectUri).origin,
    issueRefreshToken: () => true,
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    renderError: (context, error) => void (context.body = error),
  });
  const serveProtocol = provider.callback();

  return {
    async listener(request, response) {
      const { pathname, searchParams } = new URL(request.url!, issuer);
      if (!pathname.startsWith('/interaction/')) return serveProtocol(request, response);
      const accountId = searchParams.get('account');
      if (accountId === null) {
        response.setHeader('content-type', 'text/html');
        return void response.end(
          '<form><input name="account" aria-label="Account"><button>Continue</button></form>',
        );
      }
      if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' });
      const grant = new provider.Grant({ accountId, clientId: 'portal' });
      grant.addOIDCScope('openid');
      grant.addResourceScope(RESOURCE, 'read');
      grants.push(await grant.save());
      await provider.interactionFinished(request, response, {
        login: { accountId },
        consent: { grantId: grants.at(-1) },
      });
    },
    async findAccount(token) {
      const found = await provider.AccessToken.find(token, { ignoreExpiration: true });
      return found?.aud === RESOURCE ? found.accountId : undefined;
    },
    revoke: () => Promise.all(grants.splice(0).map(async (id) => (await provider.Grant.find(id))?.destroy())),
  };
}
