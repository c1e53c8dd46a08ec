/** What was done to a page, so that all of it can be taken back. */
export class Undo {
  readonly #steps: (() => void)[] = [];

  add(step: () => void): void {
    this.#steps.push(step);
  }

  listen<Type extends keyof WindowEventMap | 'visibilitychange'>(
    target: EventTarget,
    type: Type,
    listener: (event: (WindowEventMap & DocumentEventMap)[Type]) => void,
    capture = false,
  ): void {
    target.addEventListener(type, listener as EventListener, { passive: false, capture });
    this.add(() => target.removeEventListener(type, listener as EventListener, capture));
  }

  /** Sets an attribute, or with no value only notes what it was. */
  setAttribute(element: Element, name: string, value?: string): void {
    const before = element.getAttribute(name);
    if (value !== undefined) element.setAttribute(name, value);
    this.add(() => (before === null ? element.removeAttribute(name) : element.setAttribute(name, before)));
  }

  /** Leaves the rest of the element's style to its owner, who may change it meanwhile. */
  setStyle(element: HTMLElement, properties: Readonly<Record<string, string>>): void {
    const { style } = element;
    this.add(() => element.getAttribute('style') === '' && element.removeAttribute('style'));
    for (const [name, value] of Object.entries(properties)) {
      const before = style.getPropertyValue(name);
      style.setProperty(name, value);
      this.add(() => style.setProperty(name, before));
    }
  }

  /** Last first. */
  run(): void {
    for (const step of this.#steps.splice(0).reverse()) step();
  }
}
