/** How bad each kind of change is for a client. */

/** Worst first. */
export const LEVELS = ['breaking', 'risky', 'safe'] as const;

export type Level = (typeof LEVELS)[number];

/** Who writes the value. In a webhook or a callback, the server writes the request and the client the response. */
export type Sender = 'client' | 'server';

const EFFECTS = {
  /** Fewer values are allowed than before. */
  narrowed: { client: 'breaking', server: 'safe' },
  /** More values are allowed than before. */
  widened: { client: 'safe', server: 'breaking' },
  /** As those two, but the direction that would be safe is in doubt: a server may or may not ignore a lost field. */
  narrowedOrWorse: { client: 'breaking', server: 'risky' },
  widenedOrWorse: { client: 'risky', server: 'breaking' },
  /** Most clients tolerate it, but not all: an enum value that they do not know, for one. */
  riskyToReceive: { client: 'safe', server: 'risky' },
  riskyToSend: { client: 'risky', server: 'safe' },
  incompatible: { client: 'breaking', server: 'breaking' },
  uncertain: { client: 'risky', server: 'risky' },
  harmless: { client: 'safe', server: 'safe' },
} as const satisfies Record<string, Record<Sender, Level>>;

export type Effect = keyof typeof EFFECTS;

export function getLevel(effect: Effect, sender: Sender): Level {
  return EFFECTS[effect][sender];
}

export function compareLevels(left: Level, right: Level): number {
  return LEVELS.indexOf(left) - LEVELS.indexOf(right);
}
