import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BASIC, eventually } from './dom/scene';
import { carry, expectNow, pickUp, ticketOf, usePages } from './native/drags';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../stored/fixtures/${name}.json`, import.meta.url)));

describe('the window messages of version 1', () => {
  const { open } = usePages();
  const { data, messages } = read('window-messages');
  const [enter, welcome, drop, end] = messages;

  it.each([
    ['card', { title: 'Milk' }],
    ['text', 'Milk\r\nEggs'],
    ['uriList', ['https://a.example/', 'https://b.example/']],
  ])("bring a %s to today's target, which answers as the stored one did", async (name, value) => {
    const page = await open(BASIC, `zone('#t', ${name})`);
    await page.evaluate(
      (type, welcome) => {
        const channel = new BroadcastChannel(type);
        window.heard = [];
        channel.onmessage = ({ data }) => {
          heard.push({ ...data, visit: welcome.visit });
          if (data.type === 'enter') channel.postMessage({ ...welcome, visit: data.visit });
        };
      },
      ticketOf(data).mimeType,
      welcome,
    );
    await (await carry({ data }, page)).drop('#t');
    await eventually(page, () => heard).toEqual([enter, drop, end]);
    await expectNow(page, () => taken, value);
  });

  it("have today's source hear a move, and it writes what the stored one did", async () => {
    const page = await open(BASIC, () => item('#s'));
    const held = await pickUp(page);
    const ticket = ticketOf(held.data);
    expect(ticket.mimeType).toMatch(/^application\/x-dragchart-1\.[0-9a-f]{32}$/);
    expect(held.data.items).toContainEqual(data.items[0]);
    const { secret } = JSON.parse(ticket.data);
    const answer = await page.evaluate(
      (type, enter) =>
        new Promise((resolve) => {
          window.channel = new BroadcastChannel(type);
          channel.onmessage = ({ data }) => resolve(data);
          channel.postMessage(enter);
        }),
      ticket.mimeType,
      enter,
    );
    expect(answer).toEqual(welcome);
    for (const message of [drop, end]) {
      await page.evaluate((message) => channel.postMessage(message), { ...message, secret });
    }
    await eventually(page, () => [log.at(-1), !!$('#s')]).toEqual(['end move taken', false]);
  });
});
