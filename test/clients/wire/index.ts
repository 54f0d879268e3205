import { describe } from 'vitest';
import type { LanguageId } from '../../../plugin/options';
import { CHOSEN_LANGUAGES } from '../languages';
import { describeCases } from './cases';
import { describeEnvelopes } from './envelopes';
import { describeErrors } from './errors';
import { createWire } from './harness';
import { describePaging } from './paging';
import { describeProduction } from './production';
import { describeRedirects } from './redirects';
import { describeRequests } from './requests';
import { describeRetries } from './retries';
import { describeRoundTrip } from './round-trip';
import { describeStreams } from './streams';

/** What the client of one language must send and print, by the rules of `plugin/clients/README.md`. */
export function describeWire(language: LanguageId): void {
  describe.runIf(CHOSEN_LANGUAGES.includes(language))(language, () => {
    const wire = createWire(language, {});
    for (const describeRules of [
      describeRequests,
      describeCases,
      describeErrors,
      describeRedirects,
      describePaging,
      describeStreams,
      describeEnvelopes,
      // curl has no client.
      ...(language === 'curl' ? [] : [describeRetries, describeProduction, describeRoundTrip]),
    ]) {
      describeRules(wire);
    }
  });
}
