import type { LanguageId } from '../options';
import { csharp } from './csharp';
import { curl } from './curl';
import { go } from './go';
import { java } from './java';
import { python } from './python';
import type { Language } from './types';
import { typescript } from './typescript';

export const GENERATORS: Record<LanguageId, Language> = { java, csharp, typescript, python, go, curl };
