import { distance } from 'fastest-levenshtein';
import { string } from '../../core/errors/checks.ts';
import { KinoraError, shown } from '../../core/errors/errors.ts';
import type { NodeState } from '../../core/scene/node-state.ts';
import type { World } from '../../core/world/world.ts';
import { runningNodes } from './screen-places.ts';

const MOST_LISTED = 5;

/** By a name, or by the end of a path as errors show it. If none ends so, nodes between its steps may be left out. */
export function nodesAt(world: World, query: string): NodeState[] {
  const steps = string('the name or path of a node', query).split('/');
  // A path is slow to make, and a name rules most nodes out.
  const candidates = runningNodes(world).filter(({ name }) => name === '' || query.endsWith(name));
  const exact = candidates.filter(({ path }) => `/${path}`.endsWith(`/${query}`));
  return exact.length > 0 ? exact : candidates.filter(({ path }) => leadsThrough(path.split('/'), steps));
}

export function nodeAt(world: World, query: string): NodeState {
  const found = nodesAt(world, query);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    throw new KinoraError(`tick ${world.tick}: there is no node ${shown(query)}. ${helpFor(world, query)}`);
  }
  const paths = found.slice(0, MOST_LISTED).map(({ path }) => path);
  throw new KinoraError(
    `tick ${world.tick}: ${found.length} nodes match ${shown(query)}: ${paths.join(', ')}` +
      `${found.length > MOST_LISTED ? ', …' : ''}. Give more of the path, or take one from findAll.`,
  );
}

function leadsThrough(path: readonly string[], steps: readonly string[]): boolean {
  const met = path.reduce((count, step) => count + Number(step === steps[count]), 0);
  return met === steps.length && path.at(-1) === steps.at(-1);
}

function helpFor(world: World, query: string): string {
  if (!world.director.runningScene) return 'No scene is running.';
  const wanted = query.slice(query.lastIndexOf('/') + 1).toLowerCase();
  const nearest = runningNodes(world)
    .filter(({ name }) => name !== '')
    .map((state) => ({ state, gap: distance(wanted, state.name.toLowerCase()) }))
    .sort((a, b) => a.gap - b.gap);
  const paths = [...new Set(nearest.map(({ state }) => state.path))].slice(0, MOST_LISTED);
  return paths.length === 0 ? 'No node of the running scene has a name.' : `The nearest are ${paths.join(', ')}.`;
}
