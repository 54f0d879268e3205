import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { memoize } from '../../cache';

const EXTENSION = /\.(ya?ml|json)$/i;
const OVERLAY_EXTENSION = /\.overlay\.(ya?ml|json)$/i;

export function hasOverlayName(file: string): boolean {
  return OVERLAY_EXTENSION.test(file);
}

const listFolder = async (folder: string): Promise<string[]> =>
  (await readdir(folder).catch(() => [])).sort();

/** Finds `orders.overlay.yaml`, `.yml` or `.json` for `orders.yaml`. It lists each folder once. */
export function createOverlayFinder(): (specFile: string) => Promise<string[]> {
  const listOverlays = memoize(async (folder: string) => (await listFolder(folder)).filter(hasOverlayName));
  return async (specFile) => {
    const { dir, base } = path.parse(specFile);
    return (await listOverlays(dir))
      .filter((name) => name.replace(OVERLAY_EXTENSION, '') === base.replace(EXTENSION, ''))
      .map((name) => path.join(dir, name));
  };
}

export async function findSpecBeside(overlayFile: string): Promise<string | undefined> {
  const { dir, base } = path.parse(overlayFile);
  const stem = base.replace(OVERLAY_EXTENSION, '');
  const name = (await listFolder(dir)).find((it) => EXTENSION.test(it) && it.replace(EXTENSION, '') === stem);
  return name && path.join(dir, name);
}
