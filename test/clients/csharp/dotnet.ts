import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { execute, startJsonResident, type OnOutput, type Outcome } from '../runner';
import { takeTurn } from '../turns';

/** A client and its examples. With no folder for the `output`, they are only checked. */
export interface Job {
  sources: string[];
  examples: string[];
  output?: string;
  /** A check leaves out the runtime's methods, unless this is set. */
  checksRuntime?: boolean;
}

const SOURCE = path.resolve('test/clients/csharp/Compiler.cs');

// Profiling and guarded code pages cost more than they give in so short a life.
const QUICK_START = {
  DOTNET_TieredPGO: '0',
  DOTNET_EnableWriteXorExecute: '0',
  DOTNET_EnableDiagnostics: '0',
};

// No build server outlives a test.
export const DOTNET_SETTINGS = {
  ...QUICK_START,
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_NOLOGO: '1',
  MSBUILDDISABLENODEREUSE: '1',
  UseSharedCompilation: 'false',
};

export const IMPLICIT_USINGS = [
  '',
  '.Collections.Generic',
  '.IO',
  '.Linq',
  '.Net.Http',
  '.Threading',
  '.Threading.Tasks',
];

export function dotnet(args: string[], cwd: string, env = {}, onOutput?: OnOutput): Promise<Outcome> {
  return execute('dotnet', args, cwd, { ...DOTNET_SETTINGS, ...env }, onOutput);
}

/** With this in a folder, a build below it asks no feed for anything. */
export function forbidFeeds(folder: string): void {
  writeFileSync(
    path.join(folder, 'nuget.config'),
    '<configuration><packageSources><clear /></packageSources></configuration>',
  );
}

/** Lets `dotnet X.dll` run. */
export function writeRuntimeConfig(assembly: string): void {
  const runtimeOptions = { framework: { name: 'Microsoft.NETCore.App', version: '10.0.0' } };
  writeFileSync(assembly.replace(/dll$/, 'runtimeconfig.json'), JSON.stringify({ runtimeOptions }));
}

export function findSdk() {
  const sdks = execFileSync('dotnet', ['--list-sdks'], { encoding: 'utf8' });
  const [, version, home] = [...sdks.matchAll(/^(10\.\S+) \[(.*)\]/gm)].at(-1) ?? [];
  if (!version) throw new Error('The tests of C# need the .NET 10 SDK.');
  const roslyn = path.join(home, version, 'Roslyn/bincore');
  const [references] = globSync('packs/Microsoft.NETCore.App.Ref/10.*/ref/net10.0', {
    cwd: path.dirname(home),
    absolute: true,
    onlyDirectories: true,
    expandDirectories: false,
  });
  return { version, roslyn, references };
}

/** The arguments that start `Compiler.cs`, which is built on first use. */
function buildCompiler(): string[] {
  const { version, roslyn, references } = findSdk();
  const hash = createHash('sha1').update(readFileSync(SOURCE)).update(version).digest('hex');
  const folder = path.resolve('node_modules/.cache/csharp-clients', hash);
  const [assembly, usings] = [path.join(folder, 'Compiler.dll'), path.join(folder, 'Usings.cs')];
  if (!existsSync(assembly)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(usings, IMPLICIT_USINGS.map((it) => `global using System${it};\n`).join(''));
    const libraries = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];
    for (const name of libraries) copyFileSync(path.join(roslyn, name), path.join(folder, name));
    writeRuntimeConfig(assembly);
    const all = [...libraries, ...globSync('*.dll', { cwd: references, absolute: true })];
    const options = [
      '-nologo',
      '-nowarn:1701',
      '-nullable:enable',
      `-out:${assembly}`,
      ...all.map((it) => `-r:${it}`),
    ];
    execFileSync('dotnet', [path.join(roslyn, 'csc.dll'), ...options, SOURCE, usings], {
      cwd: folder,
      stdio: 'inherit',
    });
  }
  return [assembly, references, usings];
}

async function startCompiler() {
  const args = await takeTurn(SOURCE, async () => buildCompiler());
  // The default nursery is too small for a compiler.
  return startJsonResident('dotnet', args, {
    ...QUICK_START,
    DOTNET_gcConcurrent: '0',
    DOTNET_GCgen0size: '4000000',
  });
}

let compiler: ReturnType<typeof startCompiler> | undefined;

/** Gives the errors and warnings. */
export async function compile(jobs: Job[]): Promise<string[]> {
  return (await (compiler ??= startCompiler())).ask(jobs);
}
