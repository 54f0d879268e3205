import type { PackageFile } from '../types';
import { readRuntime } from '../printing/runtime';
import { GENERATED_NOTICE, toCommentText } from '../printing/text';
import { printClient } from './client';
import { printModels } from './models';
import { printReadme } from './readme';
import { quote } from './syntax';
import type { Scope } from './types';

/** PEP 440 knows only a few suffixes. Any other marks a development release. */
function printVersion(version: string): string {
  const isKnown = /^[\d.]+(-(a|alpha|b|beta|rc|pre|preview|dev)(\.?\d+)?)?$/i.test(version);
  return isKnown ? version : version.replace('-', '.dev0+');
}

function printManifest(name: string, { client, names }: Scope): string {
  return `# ${GENERATED_NOTICE}
[project]
name = "${name}"
version = "${printVersion(client.version)}"
description = ${JSON.stringify(`A client for ${toCommentText(client.api.info.title)}`)}
readme = "README.md"
requires-python = ">=3.10"

[build-system]
requires = ["flit_core>=3.4"]
build-backend = "flit_core.buildapi"

[tool.flit.module]
name = "${names.module}"
`;
}

function printIndex({ client, names }: Scope): string {
  const { dateTime } = client.api.conventions;
  const pattern = dateTime.kind === 'pattern' ? `\nApiDateTime.pattern = ${quote(dateTime.pattern)}\n` : '';
  return `# ${GENERATED_NOTICE}
from ._runtime import *
from .client import ${names.client} as ${names.client}
${pattern}`;
}

/** `scope` is that of `models.py`. */
export function listFiles(name: string, scope: Scope): PackageFile[] {
  const sources: PackageFile[] = [
    ['__init__.py', printIndex(scope)],
    ['client.py', printClient({ ...scope, used: new Set() })],
    ['models.py', printModels(scope)],
    ['py.typed', ''],
    // Python leaves compiled files beside any source that it runs.
    ...readRuntime('python').flatMap(([path, text]): PackageFile[] =>
      path.endsWith('.py') ? [[`_runtime/${path}`, text]] : [],
    ),
  ];
  return [
    ['README.md', printReadme(name, { ...scope, used: new Set() })],
    ['pyproject.toml', printManifest(name, scope)],
    ...sources.map(([path, text]): PackageFile => [`${scope.names.module}/${path}`, text]),
  ];
}
