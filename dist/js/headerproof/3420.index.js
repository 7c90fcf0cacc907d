export const id = 3420;
export const ids = [3420,8174];
export const modules = {

/***/ 13420:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderGraphPage: () => (/* binding */ renderGraphPage)
/* harmony export */ });
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68174);

const STYLE = `
body { margin: 0; display: grid; grid-template-columns: 22rem 1fr; height: 100vh; font: 14px/1.5 system-ui, sans-serif; color: #1f2328 }
nav { display: flex; flex-direction: column; min-height: 0; border-right: 1px solid #d1d9e0; background: #f6f8fa }
input { margin: 12px; padding: 6px 10px; font: inherit; border: 1px solid #d1d9e0; border-radius: 6px }
ul { margin: 0; padding: 0; list-style: none; overflow: auto }
a { display: block; padding: 3px 12px; color: inherit; text-decoration: none; overflow-wrap: anywhere; font-family: ui-monospace, monospace }
a:hover, a[aria-current] { background: #ddf4ff }
main { padding: 8px 28px; overflow: auto }
h1 { font: 600 20px ui-monospace, monospace; overflow-wrap: anywhere }
h2 { font-size: 14px; color: #59636e }
section { display: grid; grid-template-columns: 1fr 1fr; gap: 28px; align-items: start }
main a { margin-bottom: 6px; border: 1px solid #d1d9e0; border-left-width: 4px; border-radius: 6px }
small { display: block; font-family: system-ui, sans-serif }
${Object.entries(_graph_js__WEBPACK_IMPORTED_MODULE_0__.EDGE_COLOURS)
    .map(([kind, colour]) => `main a.${kind} { border-left-color: ${colour} } .${kind} small { color: ${colour} }`)
    .join('\n')}`;
// Names reach the page through textContent only.
const SCRIPT = `
const { nodes, edges } = JSON.parse(document.getElementById('data').textContent)
const search = document.querySelector('input')
const selected = () => nodes.find(({ name }) => '#' + encodeURIComponent(name) === location.hash) ?? nodes[0]
function item(name, kind, note) {
  const link = Object.assign(document.createElement('a'), { href: '#' + encodeURIComponent(name), textContent: name, className: kind ?? '' })
  if (note) link.append(Object.assign(document.createElement('small'), { textContent: note }))
  else if (name === selected().name) link.setAttribute('aria-current', 'true')
  const row = document.createElement('li')
  row.append(link)
  return row
}
function describe({ kind, line, name }) {
  const notes = { plain: '', cycle: ', part of a cycle', redundant: ', redundant', hidden: ', hidden: uses ' + name + ' without an include' }
  return 'line ' + line + notes[kind]
}
function draw() {
  const node = selected()
  if (!node) return
  const matches = nodes.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase()))
  document.getElementById('files').replaceChildren(...matches.map(({ name }) => item(name)))
  document.querySelector('h1').textContent = node.name + (node.kind === 'missing' ? ' (missing)' : '')
  document.getElementById('includers').replaceChildren(...edges.filter(({ to }) => to === node.name).map((edge) => item(edge.from, edge.kind, describe(edge))))
  document.getElementById('includes').replaceChildren(...edges.filter(({ from }) => from === node.name).map((edge) => item(edge.to, edge.kind, describe(edge))))
}
search.addEventListener('input', draw)
addEventListener('hashchange', draw)
draw()`;
/** One page that needs nothing else: a searchable list of files, and the neighbours of the chosen one. */
function renderGraphPage({ nodes, edges }) {
    const data = JSON.stringify({ nodes, edges: edges.map((edge) => ({ ...edge, kind: (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__.kindOf)(edge) })) }).replaceAll('<', '\\u003c');
    return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Include graph</title>
<style>${STYLE}</style>
<nav><input type="search" placeholder="Search ${nodes.length} files" aria-label="Search files" autofocus><ul id="files"></ul></nav>
<main><h1>No files</h1><section><div><h2>Included by</h2><ul id="includers"></ul></div><div><h2>Includes</h2><ul id="includes"></ul></div></section></main>
<script type="application/json" id="data">${data}</script>
<script>${SCRIPT}</script>
</html>
`;
}


/***/ }),

/***/ 68174:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EDGE_COLOURS: () => (/* binding */ EDGE_COLOURS),
/* harmony export */   kindOf: () => (/* binding */ kindOf),
/* harmony export */   renderDot: () => (/* binding */ renderDot),
/* harmony export */   renderMermaid: () => (/* binding */ renderMermaid),
/* harmony export */   renderTree: () => (/* binding */ renderTree)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14031);

const EDGE_COLOURS = { plain: '#57606a', cycle: '#cf222e', redundant: '#9a6700', hidden: '#8250df' };
const kindOf = ({ cycle, hidden, redundant }) => hidden ? 'hidden' : cycle ? 'cycle' : redundant ? 'redundant' : 'plain';
function renderDot({ nodes, edges }) {
    const quote = (text) => `"${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text).replace(/["\\]/g, '\\$&')}"`;
    const shapes = {
        header: '',
        source: ' [shape=ellipse]',
        external: ' [shape=plaintext]',
        missing: ' [style=dashed, xlabel="missing"]',
    };
    const arrows = edges.map((edge) => {
        const kind = kindOf(edge);
        const style = kind === 'plain'
            ? ''
            : ` [color="${EDGE_COLOURS[kind]}", label="${kind}"${kind === 'cycle' ? '' : ', style=dashed'}]`;
        return `  ${quote(edge.from)} -> ${quote(edge.to)}${style};`;
    });
    return [
        'digraph includes {',
        '  rankdir=LR;',
        '  node [shape=box];',
        ...nodes.map(({ name, kind }) => `  ${quote(name)}${shapes[kind]};`),
        ...arrows,
        '}',
        '',
    ].join('\n');
}
function renderMermaid({ nodes, edges }) {
    const ids = new Map(nodes.map(({ name }, index) => [name, `n${index}`]));
    const lines = [
        ...nodes.map(({ name, kind }, index) => `n${index}[${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .mermaidLabel */ ._b)(kind === 'missing' ? `${name} missing` : name)}]`),
        ...edges.map((edge) => `${ids.get(edge.from) ?? ''} ${kindOf(edge) === 'plain' ? '-->' : `${edge.cycle ? '==>' : '-.->'}|${kindOf(edge)}|`} ${ids.get(edge.to) ?? ''}`),
        ...edges.flatMap((edge, index) => kindOf(edge) === 'plain' ? [] : `linkStyle ${index} stroke:${EDGE_COLOURS[kindOf(edge)]}`),
    ];
    return `${['flowchart LR', ...lines].join('\n  ')}\n`;
}
function renderTree(tree, colours, indent = '', branch = '') {
    const name = tree.highlighted ? `${colours.bold(colours.yellow((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(tree.name)))} ◀` : (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(tree.name);
    const marks = `${tree.repeat ? colours.dim(` (${tree.repeat})`) : ''}${tree.kind === 'missing' ? colours.red(' (missing)') : ''}`;
    const below = indent + (branch === '' ? '' : branch.startsWith('└') ? '    ' : '│   ');
    const children = tree.includes.map((child, index) => renderTree(child, colours, below, index === tree.includes.length - 1 ? '└── ' : '├── '));
    return `${indent}${branch}${name}${marks}\n${children.join('')}`;
}


/***/ })

};
