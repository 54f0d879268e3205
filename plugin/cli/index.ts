import { Command } from 'commander';
import { check } from './check';
import { inspect } from './inspect';
import { readSiteOptions } from './site-options';

const program = new Command('openapi-generics').description(
  "Reads OpenAPI specs as the portal does. In a Docusaurus site, it uses the site's plugin options.",
);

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

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
