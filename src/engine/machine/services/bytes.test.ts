import { expect, test } from 'vitest';
import { FakeGuest } from './fake-guest';

test.each([
  ['compare_text', 'a', 'd', 9, -3],
  ['compare_text', 'ab', 'a', 9, 98],
  ['compare_text', 'abc', 'abd', 2, 0],
  ['compare_text', 'a\0b', 'a\0c', 3, 0],
  ['compare_bytes', 'a\0b', 'a\0c', 3, -1],
  ['compare_bytes', '\xff', '\x01', 1, 254],
])('%s of %j and %j, up to %d', (service, left, right, limit, expected) => {
  const guest = new FakeGuest();
  expect(guest.call(service, guest.store(left), guest.store(right), limit)).toBe(expected);
});

test('a search gives an address, or null', () => {
  const guest = new FakeGuest();
  const text = guest.store('caf\xe9 au lait');
  expect(guest.call('find_byte', text, -23, 12)).toBe(text + 3);
  expect(guest.call('find_byte', text, 117, 6)).toBe(0);
  expect(guest.call('find_text', text, guest.store('lait'))).toBe(text + 8);
  expect(guest.call('find_text', text, guest.store('tea'))).toBe(0);
});

test('a length stops at the terminator or at its limit', () => {
  const guest = new FakeGuest();
  const text = guest.store('four');
  expect([guest.call('length', text), guest.call('bounded_length', text, 3)]).toEqual([4, 3]);
});
