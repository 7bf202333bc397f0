import { describe } from 'vitest';
import { beyondThePageTests } from './beyond-the-page';
import { canvasTests } from './canvas';
import { everySceneTests } from './every-scene';
import { fileManagerTests } from './file-manager';
import { previewTests } from './previews';
import { shellTests } from './shell';
import { targetTests } from './targets';
import { treeTests } from './trees';
import { usePlayground } from './use-playground';
import { whiteboardTests } from './whiteboard';

// The parts are one suite, so that they share one build and one browser.
const open = usePlayground();

describe('the shell', () => shellTests(open));
describe('every scene', () => everySceneTests(open));
describe('the file manager', () => fileManagerTests(open));
describe('the trash, the island and the slow saves', () => targetTests(open));
describe('the trees', () => treeTests(open));
describe('the previews', () => previewTests(open));
describe('the whiteboard', () => whiteboardTests(open));
describe('the canvas', () => canvasTests(open));
describe('beyond the page', () => beyondThePageTests(open));
