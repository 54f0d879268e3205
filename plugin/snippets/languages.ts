import type { LanguageId } from '../options';
import { csharp } from './csharp';
import { curl } from './curl';
import { go } from './go';
import { java } from './java';
import type { Language } from './plan';
import { python } from './python';
import { typescript } from './typescript';

export const GENERATORS: Record<LanguageId, Language> = { java, csharp, typescript, python, go, curl };
