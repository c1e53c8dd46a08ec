import { shown } from '../../core/errors/errors.ts';
import { FIELDS } from '../../core/state/fields.ts';
import type { NodeDescription, WorldDescription } from '../../core/world/description.ts';
import { type Difference, rootsOf, stepOf } from '../check/differences.ts';
import { type Fragment, markup } from './markup.ts';

const MOST_CHILDREN = 200;
const INITIALS = new Map<string, unknown>(Object.values(FIELDS).map(({ name, initial }) => [name, initial]));

/** The nodes and watches of a state. Branches that lead to a difference are open, and the difference is marked. */
export function treeOf(state: WorldDescription, differences: readonly Difference[]): Fragment {
  const watches = Object.entries(state.watches).map(
    ([name, value]) => markup`<p>${name} <span>${shown(value)}</span></p>`,
  );
  return markup`<div class="tree">
    ${Array.from(rootsOf(state).values(), ([path, scene]) => branchOf(path, path, scene, differences))}
    ${watches.length > 0 && markup`<details open><summary>watches</summary>${watches}</details>`}
  </div>`;
}

function branchOf(path: string, step: string, node: NodeDescription, all: readonly Difference[]): Fragment {
  const { name, children, ...fields } = node;
  const here = new Map(all.filter((each) => each.path === path).map((each) => [each.property, each]));
  const listed = Object.entries(fields).map(([field, value]) => {
    const difference = here.get(field);
    if (difference) return markup` <mark>${field}=${shown(value)}, not ${shown(difference.other)}</mark>`;
    return INITIALS.get(field) !== value && ` ${field}=${shown(value)}`;
  });
  const line = markup`${here.has('exists') ? markup`<mark>${step}</mark>` : step}<span>${listed}</span>`;
  if (children.length === 0) return markup`<p>${line}</p>`;

  const leadsToOne = (to: string): boolean => all.some((each) => `${each.path}/`.startsWith(`${to}/`));
  const branches = children.flatMap((child, index) => {
    const next = stepOf(child, index);
    return index < MOST_CHILDREN || leadsToOne(`${path}/${next}`)
      ? [branchOf(`${path}/${next}`, next, child, all)]
      : [];
  });
  const more =
    children.length > branches.length && markup`<p><span>and ${children.length - branches.length} more</span></p>`;
  return markup`<details ${(path === step || leadsToOne(path)) && 'open'}><summary>${line}</summary>${branches}${more}</details>`;
}
