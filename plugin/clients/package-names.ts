/** How a user may name a client's package. The names reach source code and paths, so nothing else is let through. */
import type { PackageLanguage } from '../options';
import { JAVA_KEYWORDS } from './java/keywords';

export interface NameForm {
  pattern: RegExp;
  example: string;
}

export const PACKAGE_VERSION: NameForm = {
  pattern: /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\dA-Za-z]+(\.[\dA-Za-z]+)*)?$/,
  example: '1.2.0 or 1.2.0-beta.1',
};

export const PACKAGE_NAMES: Record<PackageLanguage, NameForm> = {
  // The Java package, which is also the Maven group. After a colon, the artifact.
  java: {
    pattern: new RegExp(
      String.raw`^(?!java\b|[^:]*\b(${JAVA_KEYWORDS.join('|')})\b)[a-z][a-z\d_]*(\.[a-z][a-z\d_]*)*(:[a-z][\w.-]*)?$`,
    ),
    example: 'com.acme.shop or com.acme.shop:shop-client, with no Java keyword in the package',
  },
  // The namespace, the project and the assembly.
  csharp: {
    pattern: /^[A-Z]\w*(\.[A-Z]\w*)*$/,
    example: 'Acme.Shop',
  },
  typescript: {
    pattern: /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/,
    example: 'shop-client or @acme/shop',
  },
  // The distribution. With underscores for its hyphens, it is the name to import.
  python: {
    pattern: /^[a-z][a-z\d]*([_-][a-z\d]+)*$/,
    example: 'acme-shop',
  },
  // The module's path.
  go: {
    pattern: /^[a-z\d]+([.-][a-z\d]+)*(\/\w+([.-]\w+)*)*$/,
    example: 'github.com/acme/shop',
  },
};
