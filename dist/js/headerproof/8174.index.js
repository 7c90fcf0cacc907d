export const id = 8174;
export const ids = [8174];
export const modules = {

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
