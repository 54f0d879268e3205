import { translate } from '@docusaurus/Translate';
import type { Badge } from 'docusaurus-plugin-openapi-generics/page-data';

export function getBadgeLabel(badge: Badge): string {
  switch (badge.kind) {
    case 'new':
      return translate({ id: 'openapiGenerics.mark.new', message: 'new' });
    case 'changed':
      return translate({ id: 'openapiGenerics.mark.changed', message: 'changed' });
    case 'sunset':
      return translate({ id: 'openapiGenerics.mark.sunset', message: 'ends {date}' }, { date: badge.date });
    case 'custom':
      return badge.label;
  }
}
