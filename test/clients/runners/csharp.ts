import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { compile, dotnet, forbidFeeds, writeRuntimeConfig, type Job } from '../csharp/dotnet';
import { createFolder } from '../projects';
import type { Project, Runner } from '../runner';

// CA1036 asks for operators that would make a comparison with a decimal ambiguous. The other two would rename public types.
const LINTED_PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
    <AnalysisMode>Recommended</AnalysisMode>
    <NoWarn>CA1036;CA1711;CA1716</NoWarn>
    <EnforceCodeStyleInBuild>true</EnforceCodeStyleInBuild>
  </PropertyGroup>
</Project>`;

// IDE0055 is the formatter, and CA2007 finds an await that could deadlock a desktop program.
const RULES = ['IDE0005', 'IDE0051', 'IDE0055', 'CA2007'];

const findOutput = ({ folder }: Project) => path.join(folder, 'bin');
const findAssembly = (project: Project, example: string) =>
  path.join(findOutput(project), example.replace(/cs$/, 'dll'));

function describeJob({ folder, examples }: Project): Job {
  return {
    sources: globSync(['*.cs', 'Runtime/*.cs'], { cwd: folder, absolute: true }),
    examples: examples.map((name) => path.join(folder, 'examples', name)),
  };
}

export const runner: Runner = {
  async lintRuntime() {
    const folder = createFolder();
    cpSync('plugin/clients/csharp/runtime', folder, { recursive: true });
    writeFileSync(path.join(folder, 'Runtime.csproj'), LINTED_PROJECT);
    const rules = RULES.map((id) => `dotnet_diagnostic.${id}.severity = warning\n`);
    writeFileSync(path.join(folder, '.editorconfig'), `[*.cs]\n${rules.join('')}`);
    forbidFeeds(folder);
    const { status, stdout } = await dotnet(['build', '-warnaserror', '-v:q', '-clp:NoSummary'], folder);
    return status === 0 ? [] : [...new Set(stdout.trim().split('\n'))];
  },
  check: (projects) =>
    compile(projects.map((project, index) => ({ ...describeJob(project), checksRuntime: index === 0 }))),
  async prepare(projects) {
    for (const project of projects) {
      mkdirSync(findOutput(project));
      for (const example of project.examples) writeRuntimeConfig(findAssembly(project, example));
    }
    const complaints = await compile(projects.map((it) => ({ ...describeJob(it), output: findOutput(it) })));
    if (complaints.length > 0) throw new Error(complaints.join('\n'));
  },
  // The header's own command takes seconds each time. `run-command.test.ts` runs that one.
  run: (project, example, env, args, onOutput) =>
    dotnet([findAssembly(project, example), ...args], project.folder, env, onOutput),
};
