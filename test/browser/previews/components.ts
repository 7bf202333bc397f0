// Markup by library and name. The source is the element with `data-source`, or else the first.
const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><path d="M0 0h45v30H0z" fill="teal"/><circle cx="65" cy="15" r="14" fill="orange"/></svg>',
)}`;
const WORDS =
  'Quick brown foxes jump over the lazy dog, and then they run far away into the woods.';
const table = (attributes, row = '') =>
  `<table ${attributes}><thead><tr><th>Name<th>Role<th>Age<tbody><tr ${row}><td>Ada<td>Engineer of engines<td>36<tr><td colspan="2">Grace<td>85</table>`;

export const PLAIN = {
  'native controls': `<div><button>Go</button> <button disabled>No</button> <input value="typed" size="8"> <input placeholder="hint" size="8"> <input type="checkbox" checked> <input type="radio" name="r" checked> <select><option>One<option selected>Two is longer</select> <textarea>Lines</textarea> <progress value="0.4"></progress> <meter value="0.2" low="0.3" optimum="1"></meter> <input type="range" value="20"> <input type="color" value="#ff8800"> <input type="date" value="2020-02-03"> <input type="file"> <input type="password" value="abc"> <select size="2"><optgroup label="G"><option selected>a</select></div>`,
  'a button with only a colour': '<button style="background:gold">Gold</button>',
  'a button with a pseudo-element':
    '<style>.b::after{content:" ▾";color:red}</style><button class="b">Menu</button>',
  'closed and open details': `<div><details><summary>Closed</summary>Hidden<p>too</details><details open><summary>Open</summary>Shown</details></div>`,
  fieldset: '<fieldset><legend>Legend</legend>Content</fieldset>',
  counters: `<style>.c{counter-reset:step 2}.c>p::before{counter-increment:step;content:counter(step,upper-roman) ". "}</style><div class="c"><p>a<p hidden>x<p>b<p data-source>c</div>`,
  'counters of its own': `<style>.c{counter-reset:n}.c>*{counter-increment:n}.c>::before{content:counters(n,".") " "}</style><div class="c"><div>a</div><div>b<div class="c"><div>c</div></div></div></div>`,
  'an item of a numbered list': `<style>.n ::marker{color:red}</style><ol class="n" start="4" style="list-style-position:inside"><li>a<li>b<li data-source>c</ol>`,
  'nested lists':
    '<div><ol type="a"><li>One<ul><li>Dot<li>Dot</ul><li value="7">Seven<li>Eight</ol><ol reversed><li>b<li>a</ol></div>',
  'generated content': `<style>.g::before{content:url("${PICTURE}")}.g::after{content:"a;b\\A" attr(title);white-space:pre}</style><p class="g" title="title"><q>Quoted</q></p>`,
  'a first letter': `<style>.f::first-letter{font-size:2em;color:red;float:left}</style><p class="f">${WORDS}</p>`,
  columns: `<p style="columns:2;column-rule:2px dotted red;outline:2px dashed blue;outline-offset:-2px">${WORDS}</p>`,
  'object-position': `<img src="${PICTURE}" style="width:40px;height:60px;object-fit:cover;object-position:right">`,
  'grid areas': `<div style="display:grid;grid-template-areas:'a b' 'c b';gap:4px"><b style="grid-area:b">b</b><b style="grid-area:c">c</b><b style="grid-area:a">a</b></div>`,
  subgrid: `<div style="display:grid;grid-template-columns:50px 1fr 80px;gap:12px"><div data-source style="display:grid;grid-column:1/-1;grid-template-columns:subgrid;padding:4px"><b>a</b><b>b</b><b>c</b></div></div>`,
  'clamped text': `<div><p style="display:-webkit-box;-webkit-line-clamp:2;-webkit-box-orient:vertical;overflow:hidden;width:150px">${WORDS}<p style="white-space:nowrap;overflow:hidden;text-overflow:ellipsis">${WORDS}</div>`,
  'text in a gradient':
    '<h1 style="background:linear-gradient(red,blue);background-clip:text;color:transparent">Title</h1>',
  'right to left, and vertical':
    '<div dir="rtl">אבג <bdo dir="ltr">דהו</bdo> abc<p style="writing-mode:vertical-rl;height:60px">Some words</div>',
  'inline parts':
    '<p>A <a href="#">link</a>, <code>code</code>, x<sup>2</sup>, <mark>mark</mark><br><ruby>base<rt>top</rt></ruby> <math><mfrac><mi>a</mi><mn>2</mn></mfrac></math></p>',
  'a child that is placed by an outer box':
    '<div style="position:relative;padding:30px"><div data-source style="height:60px">Text<b style="position:absolute;right:50px;top:50px">Badge</b></div></div>',
  'a source between pixels': '<div style="margin:10.4px 20.6px;border:1px solid">Sharp text</div>',
  'a scrolled part': `<div data-scroll style="height:60px;width:150px;overflow:auto"><b style="position:sticky;top:0">Head</b><p>${WORDS}</div>`,
  'borders that match the text around':
    '<div style="color:black"><p style="color:red;border:2px solid black">a<p style="border:0 solid">b</div>',
  'rules for every element':
    '<style>#stage *{margin:2px}div:not(#stage,[data-drag-preview],:has([data-drag-preview])){letter-spacing:2px}</style><section><p>a <b>b</b></p></section>',
  table: table('border="1"'),
  'a row': table('border="1" cellspacing="6"', 'data-source'),
  'a cell': '<table border="1"><tr><th data-source style="height:60px">Head<td>b</table>',
  'an SVG with references': `<svg width="200" height="80" style="color:purple"><defs><linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient><clipPath id="c"><circle cx="40" cy="40" r="30"/></clipPath><symbol id="y" viewBox="0 0 2 2"><path d="M0 0h2L1 2z" fill="currentColor"/></symbol></defs><rect width="80" height="80" fill="url(#g)" clip-path="url(#c)"/><use href="#y" x="90" width="40" height="40" style="color:green"/><g transform="translate(140 50) rotate(20)"><text>Text</text></g></svg>`,
  'an icon from a sprite': `<svg style="display:none"><symbol id="i" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol></svg><p data-source><svg width="20" height="20" fill="tomato"><use xlink:href="#i"/></svg> Label</p>`,
  'references in a shadow root': `<div><template shadowrootmode="open"><style>stop{stop-color:lime}b::after{content:"!"}</style><svg width="90" height="40"><linearGradient id="g"><stop/><stop offset="1" style="stop-color:navy"/></linearGradient><linearGradient id="h" href="#g"/><rect width="90" height="40" fill="url(#h)"/></svg><b><slot></slot></b></template>Slotted</div>`,
  'a frame': '<div>Before <iframe width="80" height="40"></iframe> after<hr></div>',
};

export const BOOTSTRAP = {
  card: `<div class="card"><img class="card-img-top" src="${PICTURE}"><div class="card-body"><h5 class="card-title">Title</h5><p class="card-text">${WORDS}</p><a class="btn btn-primary">Go</a></div></div>`,
  'list item':
    '<ol class="list-group list-group-numbered"><li class="list-group-item">a<li data-source class="list-group-item d-flex">Second<span class="badge text-bg-primary rounded-pill ms-auto">14</span></ol>',
  alert:
    '<div class="alert alert-warning alert-dismissible">Careful <button class="btn-close"></button></div>',
  accordion:
    '<div class="accordion"><div class="accordion-item"><h2 class="accordion-header"><button class="accordion-button">Head</button></h2><div class="accordion-body">Body</div></div></div>',
  breadcrumb:
    '<ol class="breadcrumb"><li class="breadcrumb-item"><a href="#">Home</a><li class="breadcrumb-item active">Data</ol>',
  dropdown: '<button class="btn btn-secondary dropdown-toggle">Menu</button>',
  'input group':
    '<div class="input-group"><span class="input-group-text">@</span><input class="form-control is-invalid" placeholder="Name"><select class="form-select"><option>One</select></div>',
  'floating label':
    '<div class="form-floating"><input class="form-control" value="me" placeholder="x"><label>Email</label></div>',
  checks:
    '<div><div class="form-check form-switch"><input class="form-check-input" type="checkbox" checked><label>On</label></div><div class="form-check"><input class="form-check-input" type="radio" checked><label>One</label></div></div>',
  'file, range and colour':
    '<div><input type="file" class="form-control"><input type="range" class="form-range"><input type="color" class="form-control form-control-color" value="#563d7c"></div>',
  progress:
    '<div class="progress"><div class="progress-bar progress-bar-striped w-50">50%</div></div>',
  tabs: '<ul class="nav nav-tabs"><li class="nav-item"><a class="nav-link active">One</a><li class="nav-item"><a class="nav-link">Two</a></ul>',
  table: table('class="table table-striped table-bordered"'),
  row: table('class="table table-striped"', 'data-source'),
  toast:
    '<div class="toast show"><div class="toast-header"><strong class="me-auto">Note</strong><small>now</small></div><div class="toast-body">Saved</div></div>',
};

export const BULMA = {
  card: `<div class="card"><header class="card-header"><p class="card-header-title">Title</p></header><div class="card-content content"><ol><li>One<li>Two</ol></div><footer class="card-footer"><a class="card-footer-item">Save</a><a class="card-footer-item">Edit</a></footer></div>`,
  message:
    '<article class="message is-info"><div class="message-header">Info<button class="delete"></button></div><div class="message-body">Body</div></article>',
  tags: '<div class="tags has-addons"><span class="tag is-danger">Tag</span><a class="tag is-delete"></a></div>',
  fields:
    '<div class="field has-addons"><div class="control"><input class="input" placeholder="Find"></div><div class="select"><select><option>All</select></div><button class="button is-link">Go</button></div>',
  progress: '<div><progress class="progress is-primary" value="30" max="100"></progress></div>',
  media: `<article class="media box"><figure class="media-left image is-48x48"><img class="is-rounded" src="${PICTURE}"></figure><div class="media-content"><strong>Name</strong> ${WORDS}</div></article>`,
  breadcrumb:
    '<nav class="breadcrumb has-arrow-separator"><ul><li><a>One</a><li class="is-active"><a>Two</a></ul></nav>',
  row: table('class="table is-fullwidth"', 'data-source class="is-selected"'),
};

export const PICO = {
  article: `<article><header>Head</header>${WORDS}<footer><button>Go</button></footer></article>`,
  accordion:
    '<div><details><summary>Closed</summary>a</details><details open><summary role="button">Open</summary>b</details></div>',
  switches:
    '<fieldset><legend>Legend</legend><label><input type="checkbox" role="switch" checked>On</label><label><input type="radio" checked>One</label></fieldset>',
  fields:
    '<div><input type="search" placeholder="Find"><input aria-invalid="true" value="x"><select><option>One</select><input type="date" value="2020-02-03"><input type="file"></div>',
  'range and progress': '<div><input type="range"><progress value="25" max="100"></progress></div>',
  group:
    '<div role="group"><button>One</button><button class="secondary outline">Two</button></div>',
  row: table('class="striped"', 'data-source'),
};

export const SHOELACE = {
  card: `<sl-card><b slot="header">Head</b>${WORDS}<div slot="footer"><sl-button variant="primary" pill caret>Go</sl-button> <sl-rating value="2.5" precision="0.5"></sl-rating></div></sl-card>`,
  alert: '<div><sl-alert open closable variant="success">Saved</sl-alert></div>',
  details: '<sl-details summary="Closed">Hidden</sl-details>',
  fields:
    '<div><sl-input label="Name" placeholder="Hint" help-text="Help"></sl-input><sl-select value="a"><sl-option value="a">One</sl-option></sl-select><sl-textarea value="Lines" rows="2"></sl-textarea></div>',
  checks:
    '<div><sl-switch checked>On</sl-switch> <sl-checkbox checked>Yes</sl-checkbox> <sl-tag removable>Tag</sl-tag> <sl-badge>3</sl-badge> <sl-avatar initials="AB"></sl-avatar></div>',
  progress:
    '<div><sl-progress-bar value="40">40%</sl-progress-bar><sl-progress-ring value="60">60</sl-progress-ring></div>',
  range: '<sl-range value="30" label="Range"></sl-range>',
  tree: '<sl-tree><sl-tree-item expanded>Folder<sl-tree-item selected>File</sl-tree-item></sl-tree-item></sl-tree>',
  'QR code': '<sl-qr-code value="dragchart"></sl-qr-code>',
};
