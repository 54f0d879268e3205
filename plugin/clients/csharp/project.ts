/** The files of a client: a class library that needs no package. */
import { GENERATED_NOTICE, toCommentText } from '../printing/text';
import { readRuntime } from '../printing/runtime';
import type { PackageFile } from '../types';
import { printClient } from './client';
import { printDefinition } from './models';
import { printReadme } from './readme';
import { escapeXml, printBlock, quote } from './syntax';
import { RESERVED_TYPES } from './taken-names';
import type { PrintContext } from './types';

function printProjectFile({ client }: PrintContext): string {
  // MSBuild would expand `$(x)`, `@(x)` and `%41`.
  const title = escapeXml(toCommentText(client.api.info.title)).replace(
    /[$@%]/g,
    (it) => `%${it.charCodeAt(0).toString(16)}`,
  );
  // An assembly's version cannot hold a number such as 20260115.
  const isLarge = client.version.split(/[.-]/, 3).some((part) => Number(part) > 65534);
  return `<!-- ${GENERATED_NOTICE} -->
<Project Sdk="Microsoft.NET.Sdk">

  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <Version>${client.version}</Version>${isLarge ? '\n    <AssemblyVersion>1.0.0</AssemblyVersion>' : ''}
    <Description>A client for ${title}</Description>
    <DefaultItemExcludes>$(DefaultItemExcludes);examples/**</DefaultItemExcludes>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
    <!-- A member has a comment only if the spec describes it. -->
    <NoWarn>$(NoWarn);CS1591</NoWarn>
  </PropertyGroup>

</Project>
`;
}

/** Tells the runtime how the server writes a date-time, as a format of .NET. */
function listTimePattern({ client }: PrintContext): string[] {
  const style = client.api.conventions.dateTime;
  if (style.kind !== 'pattern' && style.kind !== 'local') return [];
  const pattern = style.kind === 'pattern' ? quote(style.pattern.replace('SSS', 'fff')) : 'Clock';
  const method = `static partial void FindPattern(ref string? pattern) => pattern = ${pattern};`;
  return [printBlock('public readonly partial record struct ApiDateTime', [method])];
}

const IMPLICIT_USINGS = ['', '.IO', '.Net.Http', '.Threading', '.Threading.Tasks'].map((it) => `System${it}`);

/** In `Acme.HttpClient`, the namespace hides .NET's class from the global usings, but not from usings inside it. */
function printNamespace(namespace: string, runtime: PackageFile[]): string {
  if (!namespace.split('.').some((it) => RESERVED_TYPES.includes(it))) return `namespace ${namespace};`;
  const imported = [...IMPLICIT_USINGS, ...runtime.join().match(/(?<=^global using ).*(?=;)/gm)!];
  const usings = imported.map((it) => `using global::${it};\n`).join('');
  return `namespace ${namespace};\n\n${usings}using System = global::System;`;
}

export function listFiles(context: PrintContext): PackageFile[] {
  const { namespace, client } = context.names;
  const runtime = readRuntime('csharp');
  const opening = printNamespace(namespace, runtime);
  const printFile = (declarations: string[]): string =>
    `${[`// ${GENERATED_NOTICE}`, opening, ...declarations].join('\n\n')}\n`;
  const models = context.client.types.flatMap((it) => printDefinition(it, context) ?? []);
  return [
    ['README.md', printReadme(context)],
    [`${namespace}.csproj`, printProjectFile(context)],
    [`${client}.cs`, printFile([printClient(context)])],
    ['Models.cs', printFile([...models, ...listTimePattern(context)])],
    ...runtime.map(([name, text]): PackageFile => [
      `Runtime/${name}`,
      text.replace('namespace PackageName;', opening),
    ]),
  ];
}
