import type { Language } from '../types';

export const java: Language = () => ({ getSnippets: () => [], packages: [] });
