import { Command, Option } from 'commander';
import { check } from './check';
import { diff, type DiffOptions } from './diff';
import { DIFF_FORMATS } from './diff-formats';
import { inspect } from './inspect';
import { readSiteOptions } from './site-options';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would copy the file into lib/.
const { version } = require('../../package.json') as { version: string };

const program = new Command('openapi-generics')
  .description(
    "Reads OpenAPI specs as the portal does. In a Docusaurus site, it uses the site's plugin options.",
  )
  .version(version);

program
  .command('inspect')
  .description("print each operation's real type")
  .argument('<spec>', 'a YAML or JSON file')
  .option('--json', 'print JSON in place of a table')
  .action(async (spec: string, { json = false }: { json?: boolean }) => {
    process.exitCode = await inspect(await readSiteOptions(process.cwd()), spec, json);
  });

program
  .command('check')
  .description('report what is wrong in specs, and exit 1 on an error')
  .argument('[specs...]', "YAML or JSON files (default: all of the site's specs)")
  .option('--strict', 'exit 1 on a warning too')
  .action(async (specs: string[], { strict = false }: { strict?: boolean }) => {
    process.exitCode = await check(await readSiteOptions(process.cwd()), specs, strict);
  });

program
  .command('diff')
  .description('print what changed between two versions of a spec, and whom it breaks')
  .argument('<old>', 'a YAML or JSON file')
  .argument('<new>', 'a YAML or JSON file')
  .addOption(
    new Option('--format <format>', 'how to print the changes')
      .choices(Object.keys(DIFF_FORMATS))
      .default('text'),
  )
  .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
  .addOption(
    new Option('--fail-on <level>', 'exit 1 on a change of this level or worse').choices([
      'breaking',
      'risky',
    ]),
  )
  .action(async (oldFile: string, newFile: string, options: DiffOptions) => {
    process.exitCode = await diff(await readSiteOptions(process.cwd()), oldFile, newFile, options);
  });

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
