import React, { Fragment, type ReactNode } from 'react';
import Badge, { type Props as BadgeProps } from '@theme/OpenApi/Badge';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import type { Badge as BadgeData } from 'docusaurus-plugin-openapi-generics/page-data';
import { getBadgeLabel } from './label';

export interface Props {
  deprecated?: boolean;
  badges?: BadgeData[];
}

const TONES: Record<BadgeData['kind'], BadgeProps['tone']> = {
  new: 'success',
  changed: 'info',
  sunset: 'danger',
  custom: 'info',
};

export default function Badges({ deprecated, badges = [] }: Props): ReactNode {
  return (
    <>
      {deprecated && <Deprecated />}
      {badges.map((badge, index) => (
        <Fragment key={index}>
          {' '}
          <Badge tone={TONES[badge.kind]} color={badge.kind === 'custom' ? badge.color : undefined}>
            {getBadgeLabel(badge)}
          </Badge>
        </Fragment>
      ))}
    </>
  );
}
