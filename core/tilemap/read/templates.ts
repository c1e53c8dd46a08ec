import { beside } from '../../assets/paths.ts';
import { parseAs, type Reading, readReferenced } from './document.ts';
import { DEEPEST, type Part } from './part.ts';

/** An object as one file has it. */
export interface ObjectSource {
  readonly object: Part;
  /** The template that it is in, whose tileset its gid refers to. Null for the instance itself. */
  readonly template: Part | null;
}

/** Reads each template once. */
export class Templates {
  readonly #reading: Reading;
  readonly #roots = new Map<string, Part>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** The object, then the object of its template, and so on. What an earlier one says overrides the later ones. */
  async sourcesOf(instance: Part): Promise<ObjectSource[]> {
    const sources: ObjectSource[] = [{ object: instance, template: null }];
    for (let object = instance; object.string('template', '') !== ''; ) {
      const template = await this.#read(object);
      const files = sources.flatMap((source) => source.template?.file ?? []);
      if (files.includes(template.file)) {
        const circle = [...files.slice(files.indexOf(template.file)), template.file].join(' → ');
        object.fail(`these templates are circular: ${circle}. Detach one of them from its template.`);
      }
      if (files.length === DEEPEST) object.fail(`templates are nested more than ${DEEPEST} deep`);
      object = template.part('object') ?? template.fail('this template holds no object');
      sources.push({ object, template });
    }
    return sources;
  }

  async #read(object: Part): Promise<Part> {
    const reference = object.string('template');
    const file = beside(object.file, reference);
    const root =
      this.#roots.get(file) ??
      (await parseAs('template', await readReferenced(object, 'an object', reference, this.#reading.context), file));
    this.#roots.set(file, root);
    return root;
  }
}
