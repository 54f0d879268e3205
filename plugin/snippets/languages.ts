import type { LanguageId } from '../options';
import type { Language } from './plan';

export const GENERATORS: Partial<Record<LanguageId, Language>> = {};
