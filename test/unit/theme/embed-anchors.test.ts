import { expect, test } from 'vitest';
import { prefixAnchors } from '../../../plugin/theme/OpenApi/Embeds/anchors';

test('an embedded type has its prefix on the anchors of fields and of every list of variants', () => {
  const row = (anchor) => ({ type: ['string'], anchor });
  const value = {
    type: ['Pay'],
    fields: [row('id')],
    variants: { options: [row('card')] },
    moreVariants: [{ options: [row('post')] }],
  };
  expect(JSON.stringify(prefixAnchors(value, 'pay')).match(/(?<="anchor":")[^"]+/g)).toEqual([
    'pay-id',
    'pay-card',
    'pay-post',
  ]);
});
