// What `npm test` says last.
console.log(`Those were the tests that need only Node. To run the rest:

  npm run test:browser   in Chromium and Firefox
  npm run test:desktop   with the Orca screen reader, WebKit and a GTK program, on Linux
`);
