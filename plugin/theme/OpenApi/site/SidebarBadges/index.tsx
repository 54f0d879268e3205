/** The docs sidebar takes only a label and a class for each link, so badges are drawn from a class made of their text. */
import React, { useMemo, type ReactNode } from 'react';
import { getBadgeLabel } from '@theme/OpenApi/common/Badges/label';
import type { Badge, SidebarItem } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  items: SidebarItem[];
}

const toHex = (character: string): string => character.codePointAt(0)!.toString(16);

// A date is too long for a sidebar, which has little room beside a title.
const writeBadges = (badges: Badge[] = []): string =>
  badges
    .filter(({ kind }, index) => kind !== 'sunset' || (index === 0 && badges.length === 1))
    .slice(0, 2)
    .map(getBadgeLabel)
    .join(' · ');

const toClassName = (text: string): string => `openapi-badge-${text.replace(/[^a-z\d]/giu, toHex)}`;

export function getBadgeClassName(badges: Badge[] | undefined): string | undefined {
  const text = writeBadges(badges);
  return text ? `${styles.badged} ${toClassName(text)}` : undefined;
}

function listTexts(items: SidebarItem[]): string[] {
  return items.flatMap((item) => ('items' in item ? listTexts(item.items) : writeBadges(item.badges) || []));
}

/** The rules that give each class from `getBadgeClassName` its text. */
export default function SidebarBadges({ items }: Props): ReactNode {
  const rules = useMemo(
    () =>
      [...new Set(listTexts(items))]
        .map(
          (text) =>
            `.${toClassName(text)}{--badges:"${text.replace(/[^a-z\d]/giu, (it) => `\\${toHex(it)} `)}"}`,
        )
        .join(''),
    [items],
  );
  return rules ? <style dangerouslySetInnerHTML={{ __html: rules }} /> : null;
}
