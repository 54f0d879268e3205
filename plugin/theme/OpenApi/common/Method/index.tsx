import React, { type ReactNode } from 'react';
import Badge, { type Props as BadgeProps } from '@theme/OpenApi/Badge';

export interface Props {
  method: string;
}

const TONES = new Map<string, BadgeProps['tone']>([
  ['GET', 'info'],
  ['QUERY', 'info'],
  ['POST', 'success'],
  ['PUT', 'warning'],
  ['PATCH', 'warning'],
  ['DELETE', 'danger'],
]);

export default function Method({ method }: Props): ReactNode {
  const name = method.toUpperCase();
  return <Badge tone={TONES.get(name)}>{name}</Badge>;
}
