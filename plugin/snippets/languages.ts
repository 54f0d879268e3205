import type { LanguageId } from '../options';
import { curl } from './curl';
import { go } from './go';
import { java } from './java';
import type { Language } from './plan';
import { typescript } from './typescript';
import { python } from './python';

export const GENERATORS: Partial<Record<LanguageId, Language>> = { java, typescript, curl, python, go };
