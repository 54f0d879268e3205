import React, { type ReactNode } from 'react';
import Badge, { type Props as BadgeProps } from '@theme/OpenApi/Badge';

export interface Props {
  status: string;
  reason?: string;
}

const TONES: Record<string, BadgeProps['tone']> = { 2: 'success', 3: 'info', 4: 'danger', 5: 'danger' };

export default function Status({ status, reason }: Props): ReactNode {
  return <Badge tone={TONES[status.charAt(0)]}>{reason ? `${status} ${reason}` : status}</Badge>;
}
