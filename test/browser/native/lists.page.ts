// Runs in the page: the lists' page, with trees, free positioning and the clipboard.
import { movable } from 'dragchart/movable';
import { enableClipboard } from 'dragchart/native';
import { applyTree, tree, treeRows } from 'dragchart/tree';

// A bare import would be dropped, as the package says that its files have no side effects.
require('../sortable/page');

enableClipboard();
Object.assign(window, { applyTree, movable, tree, treeRows });
