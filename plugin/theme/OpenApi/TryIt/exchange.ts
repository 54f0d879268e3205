/** One press of Send or Next page: from the filled form to a reply. */
import { startReading, type Credential, type TryItData } from '@theme/OpenApiInternals';
import { resolveCredentials, type Vault } from './credentials/vault';
import { Failure, toFailure } from './failure';
import { interpretReply, type Interpretation } from './reply/interpret';
import { findPageStep, turnPage, type PageOutcome } from './reply/paging';
import { readReply, type Reply } from './reply/read';
import { buildRequest } from './request/build';
import { checkFiles, replacePasswords, type RequestDraft } from './request/draft';
import { MASK } from './request/passwords';
import { send } from './request/send';

export interface SentRequest {
  /** Of the server that was asked. */
  vault: Vault;
  draft: RequestDraft;
  method: string;
  /** Without credentials and passwords. */
  url: string;
  reply: Reply;
  interpretation: Interpretation;
  milliseconds: number;
  page: PageOutcome;
}

export interface Sending {
  vault: Vault;
  credentials: Credential[];
  signal: AbortSignal;
  onSend: (draft: RequestDraft) => void;
  /** The reply has begun. */
  onHeaders: () => void;
  /** More of a stream has arrived. */
  onProgress: (exchange: SentRequest) => void;
}

export async function runExchange(
  data: TryItData,
  draft: RequestDraft,
  sending: Sending,
): Promise<SentRequest> {
  const { vault, credentials, signal } = sending;
  sending.onSend(draft);
  checkFiles(data, draft);
  const secrets = await resolveCredentials(vault, credentials, signal);
  const { url, init } = buildRequest(data, draft, vault.server, secrets);
  const { shownUrl } = buildRequest(data, replacePasswords(data, draft, MASK), vault.server, secrets);
  const start = performance.now();
  const describe = (reply: Reply): SentRequest => ({
    vault,
    draft,
    method: init.method!,
    url: shownUrl,
    reply,
    interpretation: interpretReply(data, reply),
    milliseconds: Math.round(performance.now() - start),
    page: findPageStep(data, draft, shownUrl, reply),
  });
  const response = await send(url, init, signal).catch((error: unknown) => {
    const isDocumented = toFailure(error).reason === 'redirect' && data.successRedirects.length > 0;
    throw isDocumented ? new Failure('documentedRedirect', data.successRedirects.join(', ')) : error;
  });
  sending.onHeaders();
  return describe(await readReply(response, (reply) => sending.onProgress(describe(reply))));
}

const describeEntries = ({ parameters, bodies }: RequestDraft): string =>
  JSON.stringify([parameters, bodies]);

/**
 * Asks for the page after `shown`, with the form as it is now. Where the server repeats a page, it asks for the one
 * after, or else stays on the page that is shown.
 */
export async function runNextPage(
  data: TryItData,
  draft: RequestDraft,
  shown: SentRequest,
  sending: Sending,
): Promise<SentRequest> {
  const turned = turnPage(data, draft, shown.page);
  const { position, link } = turned.page!;
  // The counts so far say nothing of a list that the reader has since filtered or resized.
  const isEdited = describeEntries(turned) !== describeEntries(turnPage(data, shown.draft, shown.page));
  if (isEdited && !link) turned.page = startReading(data.paging!, position);
  const exchange = await runExchange(data, turned, sending);
  if (!exchange.page.isRepeat) return exchange;
  return exchange.page.next
    ? runNextPage(data, turned, exchange, sending)
    : { ...shown, page: exchange.page };
}
