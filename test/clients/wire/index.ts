import { describe } from 'vitest';
import type { LanguageId } from '../../../plugin/options';
import { describeCases } from './cases';
import { describeEnvelopes } from './envelopes';
import { describeErrors } from './errors';
import { createWire, type WireOptions } from './harness';
import { describePaging } from './paging';
import { describeProduction } from './production';
import { describeRedirects } from './redirects';
import { describeRequests } from './requests';
import { describeRetries } from './retries';
import { describeRoundTrip } from './round-trip';
import { describeStreams } from './streams';

/** What the client of one language must send and print, by the rules of `plugin/clients/README.md`. */
export function describeWire(language: LanguageId, options: WireOptions = {}): void {
  describe(options.springBoot ? `${language} for Spring Boot ${options.springBoot}` : language, () => {
    const wire = createWire(language, options);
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
