import type { Language } from '../types';

export const typescript: Language = () => ({ getSnippets: () => [], packages: [] });
