/** Whether giving the canvas the focus would keep nobody from typing or scrolling. */
export function hasKeysToSpare(canvas: HTMLElement): boolean {
  const page = canvas.ownerDocument;
  const isGuest = page.defaultView?.top !== page.defaultView && !page.hasFocus();
  if (isGuest || page.activeElement !== page.body || overflows(page.documentElement)) return false;
  for (let above = canvas.parentElement; above; above = above.parentElement) {
    if (overflows(above) && /auto|scroll/.test(getComputedStyle(above).overflow)) return false;
  }
  return true;
}

function overflows(element: Element): boolean {
  return element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
}
