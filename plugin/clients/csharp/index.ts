import type { Language } from '../types';

export const csharp: Language = () => ({ getSnippets: () => [], packages: [] });
