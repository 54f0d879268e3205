import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { createClientCode } from '../../plugin/clients';
import { buildGeneratedClient } from '../spring/service';
import { loadApi } from '../support/apis';
import { createFolder } from './projects';
import { readFilter } from './languages';
import { execute } from './runner';
import { compileAll, runMaven } from './runners/java-tools';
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

it.each(BUILDS)(
  'generates a client from $spec with its pom.xml for Spring Boot $springBoot, and compiles each view against it',
  async ({ spec, springBoot }) => {
    const { views, generatorPom } = await readCode(spec, springBoot);
    const project = createFolder();
    save(project, 'pom.xml', generatorPom!);
    save(project, /Save the spec as (\S+),/.exec(generatorPom!)![1]!, readFileSync(spec, 'utf8'));
    const classpath =
      (await runMaven(project, 'compile')) + path.delimiter + path.join(project, 'target/classes');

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
      ['-cp', classpath, save(project, 'Read.java', reader), reply],
      project,
    );
    expect(outcome.stdout, outcome.stderr).toBe('Ada true');
  },
);
