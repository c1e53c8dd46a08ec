const MOST_INSERTED = 16;

/** `list.sort(compare)`, and as stable. V8's own takes long to start, so a short list is sorted by insertion. */
export function sort<T>(list: T[], compare: (a: T, b: T) => number): T[] {
  if (list.length > MOST_INSERTED) return list.sort(compare);
  for (let next = 1; next < list.length; next++) {
    const item = list[next];
    let at = next;
    for (; at > 0 && compare(list[at - 1], item) > 0; at--) list[at] = list[at - 1];
    list[at] = item;
  }
  return list;
}
