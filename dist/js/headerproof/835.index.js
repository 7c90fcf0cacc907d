export const id = 835;
export const ids = [835];
export const modules = {

/***/ 8193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 7835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(8193);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(7994);
;// CONCATENATED MODULE: ./src/report/markdown-sections.ts






const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' };
const INTERFACE_NAMES = {
    changed: '**interface changed**',
    unchanged: 'implementation only',
    'not-compared': 'not compared',
};
const MAX_GRAPH_EDGES = 16;
const table = (head, rows) => [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
/** `summary` is HTML of our own. */
const collapsed = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const linked = (label, url) => (url ? `[${label}](${url})` : label);
const lineLink = ({ path, line }, label, { files }) => linked(label, files && `${files}/${(0,report_escape/* encodePath */.O0)(path)}#L${line}`);
const ruleLink = ({ rule, impact }, { docs }) => `<sub>${linked(rule, docs && `${docs}/${impact ? 'api-rules' : 'rules'}.md#${rule}`)}</sub>`;
function findingTable(findings, links) {
    const rows = findings.map((finding) => [
        ICONS[finding.severity],
        lineLink(finding, (0,report_escape/* markdownCode */.D9)(`${finding.path}:${finding.line}`, true), links),
        `${(0,report_escape/* markdownMessage */.ju)(finding.message, true)} ${ruleLink(finding, links)}`,
    ]);
    return table(['', 'Where', 'What'], rows);
}
function problemsSection(findings, links) {
    const others = findings.filter(({ impact }) => !impact);
    const [fresh, old] = [
        others.filter(({ preexisting }) => !preexisting),
        others.filter(({ preexisting }) => preexisting),
    ];
    return [
        ...(fresh.length > 0 ? ['### Findings', findingTable(fresh, links)] : []),
        ...(old.length > 0
            ? [collapsed(`${(0,model_text/* count */.U9)(old.length, 'finding')} that the base already had`, findingTable(old, links))]
            : []),
    ];
}
function apiDiff(findings) {
    const lines = findings
        .toSorted((a, b) => Number(a.impact === 'addition') - Number(b.impact === 'addition') || a.line - b.line)
        .flatMap(({ before, after, symbol = '' }) => {
        const scope = symbol.includes('::') ? `  // in ${(0,report_escape/* oneLine */.TN)(symbol.slice(0, symbol.lastIndexOf('::')))}` : '';
        const show = (sign, text) => text === undefined ? [] : [`${sign} ${(0,model_text/* truncate */.xv)((0,report_escape/* oneLine */.TN)(text), 300)}${scope}`];
        return before === after ? show('!', after) : [...show('-', before), ...show('+', after)];
    });
    return (0,report_escape/* fence */.EU)('diff', [...new Set(lines)].join('\n'));
}
function apiSection(findings, links) {
    const byHeader = (0,collections/* groupBy */.$z)(findings.filter(({ impact }) => impact), ({ path }) => path);
    const parts = [...byHeader].flatMap(([path, own]) => {
        const told = own.filter(({ impact, severity }) => impact !== 'addition' || severity !== 'notice');
        const items = told.map((finding) => `- ${ICONS[finding.severity]} **${IMPACT_NAMES[finding.impact ?? 'addition']}**, ${lineLink(finding, `line ${finding.line}`, links)}: ${(0,report_escape/* markdownMessage */.ju)(finding.message.replace(` ${api_verdict/* BREAK_ADVICE */.V}`, ''))} ${ruleLink(finding, links)}`);
        const witnesses = own.flatMap(({ witness }) => (witness ? (0,report_escape/* fence */.EU)('cpp', witness) : []));
        return [
            `#### ${(0,report_escape/* markdownCode */.D9)(path)}`,
            apiDiff(own),
            ...(items.length > 0 ? [items.join('\n')] : []),
            ...(witnesses.length > 0
                ? [
                    collapsed(`Proof: ${(0,model_text/* count */.U9)(witnesses.length, 'client')} that ${witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail'} now`, witnesses.join('\n\n')),
                ]
                : []),
        ];
    });
    const isBlocked = findings.some(({ impact, severity }) => impact && severity === 'error');
    const advice = `If a break is intended, ${linked('accept it', links.docs && `${links.docs}/api.md#accepting-a-break`)} with a label or an \`accept\` entry, and release a major version.`;
    return parts.length > 0 ? ['### API changes', ...(isBlocked ? [advice] : []), ...parts] : [];
}
function costOf({ cost }) {
    if (!cost)
        return '';
    return cost.before === undefined || cost.before === cost.after
        ? (0,model_text/* thousands */.oh)(cost.after)
        : `${(0,model_text/* thousands */.oh)(cost.before)} → ${(0,model_text/* thousands */.oh)(cost.after)}`;
}
function includeGraph(headers) {
    const edges = ['added', 'removed', 'kept']
        .flatMap((kind) => headers.flatMap(({ path, includes }) => (includes?.[kind] ?? []).map((target) => ({ kind, path, target }))))
        .slice(0, MAX_GRAPH_EDGES);
    const names = [...new Set(edges.flatMap(({ path, target }) => [path, target]))];
    const arrows = { added: '==>|added|', removed: '-.->|removed|', kept: '-->' };
    const lines = [
        ...names.map((name, index) => `n${index}[${(0,report_escape/* mermaidLabel */._b)(name)}]`),
        ...edges.map(({ kind, path, target }) => `n${names.indexOf(path)} ${arrows[kind]} n${names.indexOf(target)}`),
    ];
    return edges.length > 0
        ? [collapsed('How the includes changed', (0,report_escape/* fence */.EU)('mermaid', ['flowchart LR', ...lines].join('\n  ')))]
        : [];
}
/** `most` bounds each list. */
function coverageSection(report, most, isOpen) {
    const checked = (0,summary/* withStatus */.zC)(report, 'checked').sort((a, b) => Number(a.involvement === 'affected') - Number(b.involvement === 'affected'));
    const rows = checked
        .slice(0, most)
        .map((header) => [
        (0,report_escape/* markdownCode */.D9)(header.path, true),
        header.through
            ? `${header.involvement}, checked through ${(0,report_escape/* markdownCode */.D9)(header.through, true)}`
            : header.involvement,
        header.interface
            ? header.involvement === 'affected' && header.interface === 'unchanged'
                ? 'unchanged'
                : INTERFACE_NAMES[header.interface]
            : header.public
                ? ''
                : 'private',
        costOf(header),
        header.cost ? (0,model_text/* count */.U9)(header.cost.rebuilds, 'file') : '',
    ]);
    const rest = checked.length > most ? `\n\n…and ${(0,model_text/* count */.U9)(checked.length - most, 'more header')}.` : '';
    const listing = table(['Header', 'Change', 'API', 'Lines of code it brings:', 'Rebuilds:'], rows) + rest;
    const skips = (0,summary/* skipsOf */.en)(report)
        .slice(0, most)
        .map((group) => {
        const names = group
            .slice(0, 10)
            .map(({ path }) => (0,report_escape/* markdownCode */.D9)(path))
            .join(', ') + (group.length > 10 ? ` and ${group.length - 10} more` : '');
        return `- **Skipped** ${names}: ${(0,report_escape/* markdownMessage */.ju)(`${group[0].reason ?? ''}. ${group[0].remedy ?? ''}`)}`;
    });
    const notes = report.notes.filter((note) => !isLoosening(note));
    const remarks = [
        ...skips,
        ...notes.slice(0, most).map((note) => `- ${(0,report_escape/* markdownMessage */.ju)(note)}`),
        ...(notes.length > most ? [`- …and ${(0,model_text/* count */.U9)(notes.length - most, 'more note')}.`] : []),
    ];
    if (report.headers.length + remarks.length === 0)
        return [];
    return [
        '### What was checked',
        `${(0,report_escape/* markdownText */.p7)((0,summary/* coverageOf */._5)(report))}.`,
        ...(remarks.length > 0 ? [remarks.join('\n')] : []),
        ...(rows.length > 0
            ? [isOpen && rows.length <= 25 ? listing : collapsed((0,model_text/* count */.U9)(checked.length, 'header'), listing)]
            : []),
        ...includeGraph(report.headers),
    ];
}
const isLoosening = (note) => note.startsWith(report/* LOOSENING_PREFIX */.QH);

;// CONCATENATED MODULE: ./src/report/markdown.ts




const BUMP_REASONS = {
    none: '',
    patch: 'no public interface gained or lost anything',
    minor: 'the public API grew',
    major: 'existing clients break',
};
function render(report, shown, rows, options) {
    const icon = report.verdict === 'fail' ? '❌' : (0,summary/* checkedNothing */.ni)(report) ? '⚠️' : '✅';
    const title = `headerproof${options.name ? ` (${(0,report_escape/* markdownText */.p7)(options.name)})` : ''}: ${(0,summary/* verdictOf */.Vj)(report).replace(/^\w/, (letter) => letter.toLowerCase())}`;
    const isQuiet = report.findings.length + report.notes.length === 0 &&
        report.incomplete === undefined &&
        report.headers.every(({ status }) => status === 'checked');
    if (options.isBrief && isQuiet) {
        const facts = report.headers.length > 0 ? ` ${(0,report_escape/* markdownText */.p7)((0,summary/* coverageOf */._5)(report))}.` : '';
        return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`;
    }
    const findings = report.findings.slice(0, shown);
    const omitted = report.findings.length - findings.length;
    const isCut = omitted > 0 || rows < report.headers.length;
    const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(isLoosening)];
    const blocks = [
        `## ${icon} ${title}`,
        ...(report.base === undefined
            ? []
            : [`Version bump: **${report.bump}**${report.bump === 'none' ? '' : `, because ${BUMP_REASONS[report.bump]}`}.`]),
        ...alerts.map((alert) => `> [!WARNING]\n> ${(0,report_escape/* markdownMessage */.ju)((0,model_text/* truncate */.xv)(alert, 2000))}`),
        ...(isCut
            ? [
                `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${(0,model_text/* count */.U9)(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
            ]
            : []),
        ...apiSection(findings, options),
        ...problemsSection(findings, options),
        ...coverageSection(report, rows, !options.isBrief),
    ];
    return `${blocks.join('\n\n')}\n`;
}
const BRIEF_FINDINGS = 30;
const FEW_ROWS = 20;
/** The report in as many bytes as are allowed: whole findings are left out, the mildest first. */
function renderMarkdown(report, options = {}) {
    const fits = (text) => Buffer.byteLength(text) <= (options.limit ?? Infinity);
    const most = options.isBrief ? Math.min(BRIEF_FINDINGS, report.findings.length) : report.findings.length;
    const whole = render(report, most, Infinity, options);
    if (fits(whole))
        return whole;
    const rows = fits(render(report, Math.min(1, most), FEW_ROWS, options)) ? FEW_ROWS : 0;
    let [low, high] = [0, most];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (fits(render(report, middle, rows, options)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(report, low, rows, options);
}


/***/ })

};
