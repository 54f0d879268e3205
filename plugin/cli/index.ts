import { Command, Option } from 'commander';
import { PACKAGE_NAMES } from '../clients/package-names';
import type * as Client from './client';
import type { DiffOptions } from './diff';
import type { DiffFormat } from './diff-formats';
import { readSiteOptions } from './site-options';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would copy the file into lib/.
const { version } = require('../../package.json') as { version: string };

// Each command loads its own code, so that none pays for the others.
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
    const { inspect } = await import('./inspect.js');
    process.exitCode = await inspect(await readSiteOptions(process.cwd()), spec, json);
  });

program
  .command('check')
  .description('report what is wrong in specs, and exit 1 on an error')
  .argument('[specs...]', "YAML or JSON files (default: all of the site's specs)")
  .option('--strict', 'exit 1 on a warning too')
  .action(async (specs: string[], { strict = false }: { strict?: boolean }) => {
    const { check } = await import('./check.js');
    process.exitCode = await check(await readSiteOptions(process.cwd()), specs, strict);
  });

program
  .command('diff')
  .description('print what changed between two versions of a spec, and whom it breaks')
  .argument('<old>', 'a YAML or JSON file')
  .argument('<new>', 'a YAML or JSON file')
  .addOption(
    new Option('--format <format>', 'how to print the changes')
      .choices(['text', 'markdown', 'json', 'github'] satisfies DiffFormat[])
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
    const { diff } = await import('./diff.js');
    process.exitCode = await diff(await readSiteOptions(process.cwd()), oldFile, newFile, options);
  });

program
  .command('client')
  .description("write an API's client, with its real generic types")
  .argument('<spec>', 'a YAML or JSON file, or a URL')
  .addOption(
    new Option('--lang <language>', "the client's language")
      .choices(Object.keys(PACKAGE_NAMES))
      .makeOptionMandatory(),
  )
  .requiredOption('--out <folder>', 'where to write it')
  .option('--package-name <name>', "the package's name, as its language writes one")
  .option('--package-version <version>', "the package's version (default: the spec's)")
  .option(
    '--id <id>',
    "the word that the client's names are made from (default: the file's name, or for a URL the title)",
  )
  .addOption(
    new Option('--spring-boot <version>', 'the Spring Boot that a Java client is for').choices(['3', '4']),
  )
  .option('--options <file>', 'a JSON file of options for the API, such as conventions')
  .option('--examples', 'add a program for each operation, in examples/')
  .option('--check', 'write nothing, and exit 1 if the folder is out of date')
  .action(async (spec: string, flags: Client.ClientFlags) => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would start the ES module loader too.
    const { client } = require('./client') as typeof Client;
    process.exitCode = await client(await readSiteOptions(process.cwd()), spec, flags);
  });

/** Runs one command, and sets the process's exit code. */
export async function run(args: string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
