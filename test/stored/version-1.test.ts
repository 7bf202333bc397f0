import { readFileSync } from 'node:fs';
import { accept, createDriver, defineFormat, offer, text } from 'dragchart';
import { connectTargets, publishTargets } from 'dragchart/remote';
import { parseRecording, replayRecording } from 'dragchart/testing';
import { describe, expect, test } from 'vitest';
import { fail, rect, settled, stage } from '../support/stage';

const read = (name) => readFileSync(new URL(`./fixtures/${name}.json`, import.meta.url));

describe('recordings', () => {
  test.each(['drags', 'sort-by-pointer', 'sort-by-keys'])(
    '%s opens whole, and replays on the chart',
    async (name) => {
      const file = read(`recording-${name}`);
      const recording = parseRecording(file);
      expect(recording).toEqual(JSON.parse(file));
      expect(await replayRecording(recording)).toEqual(recording.drags.map((drag) => drag.outcome));
    },
  );

  test('drags replays on a driver, though its targets have come to state places', async () => {
    const driver = createDriver();
    driver.addSource({ id: 'card', offers: [offer(text, 'Milk')] });
    const add = (id, receive = () => {}, more = {}) =>
      driver.addTarget({
        id,
        accepts: [accept(text, receive)],
        getPlace: () => ({ at: 1 }),
        ...more,
      });
    add('takes');
    add('declines', () => false);
    add('throws', fail('full'));
    add('reports', (_, drop) => drop.report('copy'));
    add('refuses', undefined, { onOver: () => false });
    add('vetoes', undefined, { onDrop: () => false });
    const outcomes = await replayRecording(parseRecording(read('recording-drags')), { driver });
    expect(outcomes.map((outcome) => outcome?.result).join()).toBe(
      'move,none,error,copy,none,none,none,copy,cancel,',
    );
  });
});

describe.each(Object.entries(JSON.parse(read('port-messages'))))(
  'the port messages of a drop that was %s',
  (name, { result, messages }) => {
    const card = defineFormat('application/x-card');
    const body = ({ from, to, ...rest }) => JSON.parse(JSON.stringify(rest));
    const said = (side) => messages.filter((message) => message.side === side).map(body);

    /** A port whose other end says what the stored side said, to today's side. */
    function playing(side) {
      const sent = [];
      const listeners = {};
      const port = {
        postMessage: (message) => sent.push(message),
        on: (type, listener) => Object.assign(listeners, { [type]: listener }),
        off() {},
      };
      async function say(...types) {
        for (const message of messages) {
          if (message.side !== side || !types.includes(message.type)) continue;
          listeners.message({ ...message, to: message.to && sent[0].from });
          await settled();
        }
      }
      return { port, say, sent: () => sent.map(body) };
    }

    test("suit today's source, which answers as the stored one did", async () => {
      const { port, say, sent } = playing('targets');
      const { driver, source, dragAndDrop } = stage();
      source('S', { offers: [offer(card, { title: 'Milk' })] });
      const { ready } = connectTargets(driver, port);
      await say('hello', 'targets');
      expect(await ready).toBe(true);
      const outcome = dragAndDrop();
      await say('approve', 'done');
      expect([(await outcome).result, sent()]).toEqual([result, said('source')]);
    });

    test("suit today's targets, which answer as the stored ones did", async () => {
      const { port, say, sent } = playing('source');
      const received = [];
      function receive(value, drop) {
        received.push(value);
        if (name === 'failed') throw new Error('full');
        if (name === 'reported') drop.report('copy');
      }
      publishTargets(port).addTarget({
        id: 'A',
        rect: rect(100, 0, 100, 100),
        accepts: [accept(card, receive)],
        onDrop: () => name !== 'vetoed',
      });
      await settled();
      await say('hello', 'ask', 'data');
      expect(sent()).toEqual(said('targets'));
      expect(received).toEqual(name === 'vetoed' ? [] : [{ title: 'Milk' }]);
    });
  },
);
