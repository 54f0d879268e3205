import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { createClientCode } from '../../plugin/clients';
import { QUICK_START, readClasspath, runMaven } from '../spring/maven';
import { buildGeneratedClient } from '../spring/service';
import { loadApi } from '../support/apis';
import { createFolder, createSuiteFolder } from './projects';
import { readFilter } from './languages';
import { execute } from './runner';
import { compileAll } from './runners/java-tools';
import { findInCorpus } from '../support/corpus';

const CORPUS = findInCorpus('specs');
const BUILDS = [
  { spec: 'static/specs/orders.yaml', springBoot: 3 as const },
  { spec: `${CORPUS}/declared/type-coverage.yaml`, springBoot: 3 as const },
  { spec: `${CORPUS}/declared/transport-coverage.yaml`, springBoot: 3 as const },
  { spec: `${CORPUS}/declared/customer-data-meta.yaml`, springBoot: 3 as const },
  { spec: `${CORPUS}/declared/customer-data-meta.yaml`, springBoot: 4 as const },
].filter(({ spec: file }) => readFilter('CLIENT_SPECS')?.some((part) => file.includes(part)) ?? true);

function save(folder: string, name: string, text: string): string {
  const file = path.join(folder, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

async function readCode(spec: string, springBoot: 3 | 4 = 3) {
  const api = await loadApi(spec);
  const { getSnippets, printGeneratorPom } = createClientCode(api, ['java'], { springBoot });
  const views = api.operations.flatMap(getSnippets).filter(({ id }) => id === 'java-generated');
  return { generatorPom: printGeneratorPom(), views: views.map(({ call }) => call) };
}

/**
 * Compiles each view as the page shows it. Its adapter returns the real wrapper as the type that the view's
 * wrapper extends, so that compiles only if the two agree.
 */
function compileViews(views: string[], classpath: string) {
  const folder = createFolder();
  const files = views.map((view, index) =>
    save(
      folder,
      `view${index}/${/public class (\w+)/.exec(view)![1]}.java`,
      `package view${index};\n${view}`,
    ),
  );
  return compileAll([{ files, classpath }]);
}

it("compiles each view of the customer sample against the guides' generated client", async () => {
  const { views } = await readCode('static/specs/customer.yaml');
  expect(views).toHaveLength(5);
  const wrong = views[0]!.replace(/return api\.\w+/, 'return api.noSuchOperation');
  const complaints = await compileViews([...views, wrong], await buildGeneratedClient());
  expect(complaints.filter((it) => !it.includes('noSuchOperation'))).toEqual([]);
  expect(complaints).toHaveLength(1);
});

describe.each([...new Set(BUILDS.map((it) => it.springBoot))])('for Spring Boot %i', (springBoot) => {
  const specs = BUILDS.filter((it) => it.springBoot === springBoot).map(({ spec }) => spec);
  const root = createSuiteFolder();
  const findProject = (spec: string) => path.join(root(), path.parse(spec).name);

  // One Maven builds them all, since it takes longer to load OpenAPI Generator than to run it.
  beforeAll(async () => {
    for (const spec of specs) {
      const { generatorPom } = await readCode(spec, springBoot);
      save(findProject(spec), 'pom.xml', generatorPom!);
      save(findProject(spec), /Save the spec as (\S+),/.exec(generatorPom!)![1]!, readFileSync(spec, 'utf8'));
    }
    const modules = specs.map((spec) => `<module>${path.parse(spec).name}</module>`);
    const pom = `<project><modelVersion>4.0.0</modelVersion>
      <groupId>test</groupId><artifactId>test</artifactId><version>1</version>
      <packaging>pom</packaging><modules>${modules.join('')}</modules></project>`;
    save(root(), 'pom.xml', pom);
    await runMaven(root(), 'compile');
  });

  it.each(specs)('compiles each view of %s against the client that its pom.xml generates', async (spec) => {
    const { views } = await readCode(spec, springBoot);
    const project = findProject(spec);
    const classpath = readClasspath(project, 'classes');
    expect(views.length).toBeGreaterThan(0);
    expect(await compileViews(views, classpath)).toEqual([]);
    if (!spec.endsWith('customer-data-meta.yaml')) return;

    const reader = `import com.example.customerdatameta.generated.ApiClient;
    import com.example.customerdatameta.generated.model.ServiceResponsePageCustomerDto;
    class Read {
      public static void main(String[] args) throws Exception {
        var response = ApiClient.createDefaultMapper(null).readValue(args[0], ServiceResponsePageCustomerDto.class);
        System.out.print(response.getData().getContent().get(0).getName() + " " + response.getData().getHasNext());
      }
    }`;
    const reply = JSON.stringify({ data: { content: [{ name: 'Ada' }], hasNext: true }, added: 1 });
    const outcome = await execute(
      'java',
      [...QUICK_START, '-cp', classpath, save(project, 'Read.java', reader), reply],
      project,
    );
    expect(outcome.stdout, outcome.stderr).toBe('Ada true');
  });
});
