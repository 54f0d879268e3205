import type { SpringBoot } from '../spring-boot';

/** Whether the code names a class or, as `name(`, calls a method. */
export type IsUsed = (name: string) => boolean;

/**
 * A class that printed code depends on. Its text holds only the members that the code calls. It is written for
 * Jackson 2, and `adaptToJackson` renames what Jackson 3 renamed.
 */
export interface SupportClass {
  name: string;
  javadoc: string;
  /** `extends X` or `implements X`. */
  parent?: string;
  /** Whether a whole client's caller names it. */
  isPublic?: boolean;
  /** The members that are always there. */
  printCore: (uses: IsUsed, springBoot: SpringBoot) => string;
  /** By the method's name. */
  methods: Record<string, string>;
}
