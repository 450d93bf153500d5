import { expect, test, vi } from 'vitest';
import { Emitter, Memo, memoizeByKey, Revision, Signal } from '../../src/base/index.ts';

test('an emitter calls a listener until it unsubscribes', () => {
  const emitter = new Emitter();
  const listener = vi.fn();
  const unsubscribe = emitter.subscribe(listener);
  emitter.emit('first');
  unsubscribe();
  emitter.emit('second');
  expect(listener.mock.calls).toEqual([['first']]);
  expect(emitter.hasListeners).toBe(false);
});

test('a signal notifies only when its value is another', () => {
  const signal = new Signal(1);
  const listener = vi.fn();
  signal.subscribe(listener);
  signal.set(1);
  signal.set(2);
  expect(listener).toHaveBeenCalledTimes(1);
  expect(signal.get()).toBe(2);
});

test('a revision counts its changes', () => {
  const revision = new Revision();
  revision.increment();
  revision.increment();
  expect(revision.get()).toBe(2);
});

test('a memo computes again, from its previous result, only for other inputs', () => {
  const memo = new Memo();
  const increment = (previous = 0) => previous + 1;
  expect(memo.get(['a', NaN], increment)).toBe(1);
  expect(memo.get(['a', NaN], increment)).toBe(1);
  expect(memo.get(['b', NaN], increment)).toBe(2);
});

test('memoizeByKey creates one value for each key', () => {
  const valueOf = memoizeByKey(() => ({}));
  const key = {};
  expect(valueOf(key)).toBe(valueOf(key));
  expect(valueOf(key)).not.toBe(valueOf({}));
});
