// Runs in the page: the lists of the browser tests, and their plain sources and targets. A bundler
// would drop a bare import, since the package says that it has no side effects.
import('../browser/sortable/page');
import('../browser/dom/page');
import('dragchart/tree').then((library) => Object.assign(window, library));
import('dragchart/movable').then((library) => Object.assign(window, library));
