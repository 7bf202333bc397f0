import { accept, defineFormat, offer, reply, text, uriList } from 'dragchart';
import { xdr } from 'dragchart/xdr';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { decodeValue, encodeValue } from '../../src/protocol/wire';
import { bridge } from '../remote/bridge';
import { stage } from '../support/stage';

const across = (format, value) => decodeValue(format, encodeValue(format, value));
const withSchema = (schema, more = {}) => defineFormat('application/x-price', { schema, ...more });
const toCents = z.number().transform((euros) => euros * 100);

async function overPort(format, value, receive = undefined) {
  const { drop, received, errors } = bridge();
  const outcome = await drop({ format, receive }, { offers: [offer(format, value)] });
  return { ...outcome, received, errors };
}

describe('a list of links', () => {
  test.each(['#top', '  #top', '', ' ', '\uFEFF'])('with %j is not moved in part', async (link) => {
    expect(await overPort(uriList, ['https://a.example/', link])).toMatchObject({
      result: 'error',
      error: { message: expect.stringMatching(/link 1 is blank or begins with "#".*whole URL/) },
      received: [],
    });
  });

  test('arrives whole, or not at all', () => {
    const link = fc.string({ unit: fc.constantFrom(...'a#/ \t\r\n\u2028\uFEFF'), maxLength: 4 });
    const property = fc.property(fc.array(link, { maxLength: 3 }), (links) => {
      let data = '';
      try {
        data = encodeValue(uriList, links);
      } catch (error) {
        return error.message.includes('is blank or begins');
      }
      return decodeValue(uriList, data).length === links.length;
    });
    fc.assert(property, { seed: 12, numRuns: 1000 });
  });
});

describe('a schema that transforms', () => {
  test('never has another value arrive as a move', async () => {
    expect(await overPort(withSchema(toCents), 250)).toMatchObject({
      result: 'error',
      error: { message: expect.stringMatching(/transforms the value, .*toInput/) },
      received: [],
    });
  });

  test.each([
    [z.object({ list: z.array(toCents) }), { list: [0, 1] }, 'at list.1'],
    [z.string().transform((name) => `Dr ${name}`), 'No', 'transforms'],
    [z.boolean().transform((flag) => !flag), true, 'transforms'],
    [z.coerce.date().transform((date) => new Date(+date + 1)), new Date(0), 'transforms'],
  ])('is found wherever it is: %#', (schema, value, words) => {
    expect(() => encodeValue(withSchema(schema), value)).toThrow(words);
  });

  test('with toInput, gives what was offered, here and across a border', async () => {
    const cents = defineFormat('application/x-price', {
      schema: toCents,
      toInput: (value) => value / 100,
    });
    expect(encodeValue(cents, 250)).toBe('2.5');
    expect(await overPort(cents, 250)).toMatchObject({ result: 'move', received: [250] });
    expect(across(cents, 7)).toBeCloseTo(7);
    const { source, target, dragAndDrop, log } = stage();
    source('S', { offers: [offer(cents, 250)] });
    target('A', { formats: [cents] });
    await dragAndDrop();
    expect(log).toContain('A data application/x-price 250');
  });

  test('is typed by its output for both sides, and by its input for toInput', () => {
    const schema = z.string().transform(Number);
    const count = defineFormat('application/x-count', { schema, toInput: String });
    accept(count, (value) => expectTypeOf(value).toBeNumber());
    expect(across(count, 5)).toBe(5);
  });

  test('with a toInput that does not undo it, is refused', () => {
    const format = withSchema(toCents, { toInput: (cents) => cents / 10 });
    expect(() => encodeValue(format, 250)).toThrow('transforms the value');
  });

  test.each([
    [z.string().trim(), ' a ', 'a'],
    [z.object({ n: z.number().default(1) }), { other: 2 }, { n: 1 }],
    [z.coerce.date(), new Date(5), new Date(5)],
    [z.string().transform((word) => word.length), 'abc', 3],
    [z.string().transform((word) => new Set(word)), 'a', new Set('a')],
  ])('that only tidies or converts still crosses: %#', (schema, value, arrived) => {
    expect(across(withSchema(schema), value)).toEqual(arrived);
  });
});

test.each([
  [z.string(), 'Give { schema }'],
  [xdr.int, 'Give { codec }'],
  [{ schema: { parse() {} } }, 'no Standard Schema'],
  [{ toInput: String }, 'toInput is for a schema with no codec'],
])('defineFormat names the cure for wrong options: %#', (options, cure) => {
  expect(() => defineFormat('application/x-card', options)).toThrow(cure);
});

describe('a reply', () => {
  test.each([{ id: 7 }, false, null, 0])('of %j reaches the source, near or far', async (value) => {
    const { source, target, dragAndDrop } = stage();
    source();
    target('A', { receive: async () => reply(value) });
    expect(await dragAndDrop()).toMatchObject({ result: 'move', reply: value });
    expect(await overPort(text, 'a', () => reply(value))).toMatchObject({
      result: 'move',
      reply: value,
    });
  });

  test('is not what a receiver merely returns', async () => {
    const { source, target, dragAndDrop } = stage();
    source();
    target('A', { receive: () => ({ id: 7 }) });
    expect(await dragAndDrop()).not.toHaveProperty('reply');
  });

  test.each([
    ['no JSON', new Map()],
    ['too long', 'a'.repeat(2 ** 20)],
  ])('that is %s is reported, and the move stands', async (_, value) => {
    const outcome = await overPort(text, 'a', () => reply(value));
    expect([outcome.result, outcome.reply]).toEqual(['move', undefined]);
    expect(outcome.errors).toEqual([expect.stringContaining('a reply was left out')]);
  });
});
