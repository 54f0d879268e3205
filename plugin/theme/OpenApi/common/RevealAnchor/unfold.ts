/** The site's Tabs has no controlled mode, so a hidden panel's tab is clicked as a reader would click it. */
export function revealPanel(panel: Element | null | undefined): void {
  if (!panel?.matches('[role="tabpanel"][hidden]')) return;
  const index = Array.from(panel.parentElement?.children ?? []).indexOf(panel);
  const tabs = panel.closest('.tabs-container')?.querySelector('[role="tablist"]');
  tabs?.querySelectorAll<HTMLElement>('[role="tab"]')[index]?.click();
}

export function unfold(target: HTMLElement): void {
  for (let element: HTMLElement | null = target; element; element = element.parentElement) {
    if (element instanceof HTMLDetailsElement) element.open = true;
    revealPanel(element);
  }
}
