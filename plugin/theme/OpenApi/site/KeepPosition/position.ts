/** How the reader has arranged a page. It is read from the DOM, so that swizzled components are covered too. */
import { revealPanel } from '@theme/OpenApi/common/RevealAnchor/unfold';
import { FRAME_ID } from '@theme/OpenApiPageLoader';

export interface Position {
  top: number;
  /** The folds that are not as the page had them at first. */
  flipped: string[];
  /** An id inside each selected tab. The language tabs have none: that choice holds for all pages. */
  panels: string[];
  /** The values of the filters and of the choices of example. */
  values: Record<string, string>;
}

/** Names each element by the nearest id, which still finds it after a deploy has added a row above. */
function listNamed<Found extends Element>(selector: string): [string, Found][] {
  const counts = new Map<string, number>();
  return Array.from(document.querySelectorAll<Found>(`#${FRAME_ID} ${selector}`), (element) => {
    const { id } = element.closest('[id]')!;
    counts.set(id, (counts.get(id) ?? 0) + 1);
    return [`${id} ${counts.get(id)}`, element];
  });
}

const listFolds = () => listNamed<HTMLDetailsElement>('details:not([data-menu], dialog *)');
const listControls = () => listNamed<HTMLInputElement | HTMLSelectElement>('[data-kept]:enabled');

export function readFlipped(): string[] {
  return listFolds().flatMap(([name, fold]) => (fold.open === 'open' in fold.dataset ? [] : name));
}

export function readPosition(top: number): Position {
  const panels = listNamed('[data-panels] [role="tabpanel"]:not([hidden])');
  return {
    top,
    flipped: readFlipped(),
    panels: panels.flatMap(([, panel]) => panel.querySelector('[id]')?.id ?? []),
    values: Object.fromEntries(listControls().map(([name, { value }]) => [name, value])),
  };
}

export function restoreFolds(flipped: string[]): void {
  const names = new Set(flipped);
  for (const [name, fold] of listFolds()) fold.open = names.has(name) !== 'open' in fold.dataset;
}

/** React shows the result within a microtask. */
export function restoreChoices({ panels, values }: Position): void {
  for (const id of panels) revealPanel(document.getElementById(id)?.closest('[role="tabpanel"]'));
  for (const [name, control] of listControls()) {
    if (values[name] === undefined || values[name] === control.value) continue;
    // React ignores an event whose value was set through the element's own setter, which it has replaced.
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', values[name], control);
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
