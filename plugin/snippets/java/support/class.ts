/** A class that printed code leans on. Its text holds only the members that the code calls. */
export interface SupportClass {
  name: string;
  javadoc: string;
  parent?: string;
  /** Given the names that the code uses, the members that are always there. */
  printCore: (uses: (name: string) => boolean) => string;
  /** By the method's name. */
  methods: Record<string, string>;
}
