import type { Language } from '../types';

export const python: Language = () => ({ getSnippets: () => [], packages: [] });
