import { beside } from '../../assets/paths.ts';
import { isRecord } from '../../errors/checks.ts';
import { shown } from '../../errors/errors.ts';
import { type MapProperties, type MapPropertyValue, NO_PROPERTIES } from '../properties.ts';
import type { Reading } from './document.ts';
import { DEEPEST, type Part } from './part.ts';

export function readProperties(owner: Part, reading: Reading, depth = 0): MapProperties {
  const entries = listOf(owner).map((property) => [property.string('name'), readValue(property, reading, depth)]);
  return entries.length === 0 ? NO_PROPERTIES : Object.freeze(Object.fromEntries(entries));
}

function listOf(owner: Part): Part[] {
  const { properties, propertytypes } = owner.fields;
  if (!isRecord(properties)) return owner.parts('properties');
  // Before Tiled 1.2, JSON had one record of values and one of types.
  const types = new Map(Object.entries(isRecord(propertytypes) ? propertytypes : {}));
  return Object.entries(properties).map(([name, value]) =>
    owner.within(`properties.${name}`, { name, value, type: types.get(name) }),
  );
}

function readValue(property: Part, reading: Reading, depth: number): MapPropertyValue {
  checkDepth(property, depth);
  reading.tally.add(1, property);
  const type = property.string('type', 'string');
  switch (type) {
    case 'int':
    case 'object':
      return property.integer('value', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, 0);
    case 'float':
      return property.number('value', 0, Number.MAX_VALUE);
    case 'bool':
      return property.flag('value', false);
    case 'color':
      return property.color('value');
    case 'file':
      return property.string('value', '') && beside(property.file, property.string('value'));
    case 'list':
      return Object.freeze(property.parts('value').map((item) => readValue(item, reading, depth + 1)));
    case 'class':
      // In XML its members are properties again. In JSON they are bare values.
      if (!isRecord(property.fields.value)) return readProperties(property, reading, depth + 1);
      break;
    case 'string':
      break;
    default:
      reading.context.warn(
        `${property.place}: the property type ${shown(type)} is not known, so its value is as written`,
      );
  }
  return frozenCopy(property.fields.value ?? '', property, reading, depth);
}

function frozenCopy(value: unknown, property: Part, reading: Reading, depth: number): MapPropertyValue {
  checkDepth(property, depth);
  const copy = (item: unknown): MapPropertyValue => {
    reading.tally.add(1, property);
    return frozenCopy(item, property, reading, depth + 1);
  };
  if (Array.isArray(value)) return Object.freeze(value.map(copy));
  if (!isRecord(value)) return value as MapPropertyValue;
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item)])));
}

function checkDepth(property: Part, depth: number): void {
  if (depth > DEEPEST) property.fail(`properties are nested more than ${DEEPEST} deep`);
}
