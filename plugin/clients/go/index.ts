import type { Language } from '../types';

export const go: Language = () => ({ getSnippets: () => [], packages: [] });
