import { describe } from 'vitest';
import type { LanguageId } from '../../../plugin/options';
import { describeCases } from './cases';
import { describeErrors } from './errors';
import { createWire, type WireOptions } from './harness';
import { describePaging } from './paging';
import { describeRedirects } from './redirects';
import { describeRequests } from './requests';
import { describeStreams } from './streams';

/** What the downloads of one language must send and print, by the rules of `plugin/clients/README.md`. */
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
    ]) {
      describeRules(wire);
    }
  });
}
