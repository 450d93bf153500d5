import { describe, expect, it } from 'vitest';
import { valueOf } from '../fixtures.ts';

describe('FIELD', () => {
  it.each([
    'constructor',
    '__proto__',
    'toString',
    'meta.constructor',
    'meta.__proto__',
    'meta.constructor.name',
    'city.length',
    'nothing.at.all',
    'end.getTime',
  ])('finds nothing at %s', (path) => expect(valueOf(`FIELD('${path}')`)).toBeNull());

  it('reads own keys of any name, and the getters of a class', () => {
    class Trade {
      get total() {
        return 3;
      }
    }
    expect(valueOf("FIELD('constructor') + FIELD('a.b')", { constructor: 1, 'a.b': 2 })).toBe(3);
    expect(valueOf("FIELD('total')", new Trade())).toBe(3);
  });
});
