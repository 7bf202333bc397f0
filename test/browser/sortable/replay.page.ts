// Runs in the page: the lists' page, with a recorder.
import { defaultHost } from 'dragchart/dom';
import { createRecorder, replayRecording } from 'dragchart/testing';

// A bare import would be dropped, as the package says that its files have no side effects.
require('./page');

const recorder = createRecorder();
const host = defaultHost();
host.update({ inspect: recorder.inspect });

/** The results, or why the replay failed. */
const replay = (recording) =>
  replayRecording(recording, { driver: host.driver }).then(
    (outcomes) => outcomes.map(({ result }) => result),
    ({ message }) => message,
  );

Object.assign(window, { recorder, replay });
