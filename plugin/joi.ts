import type Joi from 'joi';

/** Joi takes longer to load than a small spec does, and a command that has no options to check never needs it. */
export function loadJoi(): typeof Joi {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Its callers cannot await an import.
  return require('joi') as typeof Joi;
}
