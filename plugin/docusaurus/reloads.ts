/**
 * Docusaurus starts a reload for each changed file and does not queue them, so an earlier one can finish last and bring
 * back what was just edited or hidden. Here one load runs at a time, and all reloads that overlap get the last result.
 */
export function joinReloads<Content>(load: () => Promise<Content>): () => Promise<Content> {
  let running: Promise<Content> | undefined;
  let isStale = false;

  async function loadUntilCurrent(): Promise<Content> {
    isStale = false;
    const [outcome] = await Promise.allSettled([load()]);
    if (isStale) return loadUntilCurrent();
    running = undefined;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }

  return () => {
    isStale = true;
    return (running ??= loadUntilCurrent());
  };
}
