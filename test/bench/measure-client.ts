/** Times the `client` command beside other generators, each as a whole process. It needs Maven, GNU time and Node 22. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findInCorpus } from '../support/corpus';

const SPECS = { Komga: 'specs/inferred/komga.json', Stripe: 'vendors/stripe.yaml' };
const [GENERATOR, HEY_API] = ['7.27.0', '0.99'];
const BIN = path.resolve('bin/openapi-generics.js');

interface Cost {
  seconds: number;
  peakBytes: number;
}

export interface ClientFigures {
  spec: string;
  language: string;
  peerName: string;
  ours: Cost;
  peer: Cost;
}

function installPeers(dir: string) {
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: dir, stdio: 'ignore' });
  const artifact = `org.openapitools:openapi-generator-cli:${GENERATOR}`;
  run('mvn', '-q', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${dir}`);
  fs.writeFileSync(path.join(dir, 'package.json'), '{}');
  run('npm', 'install', `@hey-api/openapi-ts@${HEY_API}`, 'typescript@5');
  const jar = path.join(dir, `openapi-generator-cli-${GENERATOR}.jar`);
  return [
    {
      language: 'java',
      peerName: `OpenAPI Generator ${GENERATOR}`,
      // Without its tests and docs, so that both write the same kind of thing.
      peer: (spec: string) => [
        ...[
          'java',
          '-DmaxYamlCodePoints=99999999',
          '-jar',
          jar,
          'generate',
          '-g',
          'java',
          '--library',
          'restclient',
        ],
        ...['--global-property', 'apiTests=false,modelTests=false,apiDocs=false,modelDocs=false'],
        ...['--skip-validate-spec', '-i', spec, '-o', 'out'],
      ],
    },
    {
      language: 'typescript',
      peerName: `hey-api ${HEY_API}`,
      peer: (spec: string) => [
        process.execPath,
        path.join(dir, 'node_modules/.bin/openapi-ts'),
        '-i',
        spec,
        '-o',
        './out',
      ],
    },
  ];
}

function measure(dir: string, command: string[]): Cost {
  fs.rmSync(path.join(dir, 'out'), { recursive: true, force: true });
  const started = performance.now();
  execFileSync('/usr/bin/time', ['-f', '%M', '-o', 'memory', ...command], { cwd: dir, stdio: 'ignore' });
  const seconds = (performance.now() - started) / 1000;
  return { seconds, peakBytes: Number(fs.readFileSync(path.join(dir, 'memory'), 'utf8')) * 1024 };
}

/** The two commands take turns, and each keeps its fastest run. */
export function measureClients(rounds: number): ClientFigures[] {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-bench-'));
  const fastest = (costs: Cost[]) => costs.toSorted((left, right) => left.seconds - right.seconds)[0];
  try {
    return installPeers(dir).flatMap(({ language, peerName, peer }) =>
      Object.entries(SPECS).map(([spec, name]) => {
        const file = findInCorpus(name);
        const ours = [process.execPath, BIN, 'client', file, '--lang', language, '--out', 'out'];
        const runs = Array.from({ length: rounds }, () => [measure(dir, ours), measure(dir, peer(file))]);
        return {
          spec,
          language,
          peerName,
          ours: fastest(runs.map(([it]) => it)),
          peer: fastest(runs.map(([, it]) => it)),
        };
      }),
    );
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}
