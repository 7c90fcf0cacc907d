export const id = 2795;
export const ids = [2795];
export const modules = {

/***/ 98193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 22795:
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
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/address.ts
var address = __webpack_require__(36845);
;// CONCATENATED MODULE: ./src/report/markdown-parts.ts


const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const table = (head, rows) => [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
/** `summary` is HTML of our own. */
const collapsed = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const linked = (label, url) => (url ? `[${label}](${url})` : label);
const lineLink = ({ path, line }, label, { files }) => linked(label, files && `${files}/${(0,report_escape/* encodePath */.O0)(path)}#L${line}`);
const docsLink = (label, page, { docs = address/* DOCS_URL */.aq }) => linked(label, `${docs}/${page}`);
const ruleLink = ({ rule }, links) => `<sub>${docsLink((0,report_escape/* markdownText */.p7)(rule), `rules/${(0,report_escape/* encodePath */.O0)(rule)}.md`, links)}</sub>`;

// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
;// CONCATENATED MODULE: ./src/report/markdown-coverage.ts





const INTERFACE_NAMES = {
    changed: '**interface changed**',
    unchanged: 'implementation only',
    'not-compared': 'not compared',
};
const MAX_GRAPH_EDGES = 16;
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
const GAP_TITLES = {
    generated: 'A generated header is missing',
    library: 'A library is not installed',
    submodule: 'A submodule is not checked out',
    platform: 'Code for another platform',
    compiler: 'The compiler lacks something',
    language: 'Another language',
    module: 'C++ modules',
    define: 'A define is missing',
    inactive: 'Changed lines are inactive',
    part: 'A piece of another file is never read',
    link: 'A link leads nowhere',
    api: 'The API was not wholly compared',
    limit: 'A limit was reached',
    aborted: 'The compiler gave no answer',
};
const MAX_REASONS = 5;
const MAX_PATHS = 6;
/** `most` bounds the number of causes. */
function gapsSection(report, most, links) {
    const causes = (0,summary/* causesOfGaps */.B4)(report);
    const items = causes.slice(0, most).map(({ kind, remedy, reasons }) => {
        const anchor = GAP_TITLES[kind].toLowerCase().replaceAll('+', '').replaceAll(' ', '-');
        return [
            `- **${docsLink(GAP_TITLES[kind], `partial.md#${anchor}`, links)}.** ${(0,report_escape/* markdownMessage */.ju)(remedy)}`,
            ...reasons.slice(0, MAX_REASONS).map(({ reason, paths }) => `  - ${(0,model_text/* listOf */.c3)(paths.map((path) => (0,report_escape/* markdownCode */.D9)(path)), MAX_PATHS)}: ${(0,report_escape/* markdownMessage */.ju)(reason)}.`),
            ...(reasons.length > MAX_REASONS ? [`  - …and ${reasons.length - MAX_REASONS} more like these.`] : []),
        ].join('\n');
    });
    const rest = causes.length > most ? [`- …and ${(0,model_text/* count */.U9)(causes.length - most, 'more cause')}.`] : [];
    return causes.length > 0 ? ['### Not checked', [...items, ...rest].join('\n')] : [];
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
    const standIns = (0,collections/* unique */.Am)(report.headers.flatMap((header) => header.standIns ?? []));
    const notes = [
        ...report.notes.filter((note) => !(0,summary/* isLoosening */.f_)(note)),
        ...(standIns.length > 0 ? [`Compiled with stand-ins for ${(0,model_text/* listOf */.c3)(standIns.map(model_text/* code */.aY))}.`] : []),
    ];
    const remarks = [
        ...notes.slice(0, most).map((note) => `- ${(0,report_escape/* markdownMessage */.ju)(note)}`),
        ...(notes.length > most ? [`- …and ${(0,model_text/* count */.U9)(notes.length - most, 'more note')}.`] : []),
    ];
    if (report.headers.length + remarks.length === 0)
        return [];
    return [
        '### What was checked',
        [`${(0,report_escape/* markdownText */.p7)((0,summary/* workDoneIn */.tx)(report))}.`, ...(0,summary/* publicSetOf */.jV)(report).map((sentence) => (0,report_escape/* markdownMessage */.ju)(sentence))].join(' '),
        ...(remarks.length > 0 ? [remarks.join('\n')] : []),
        ...(rows.length > 0
            ? [isOpen && rows.length <= 25 ? listing : collapsed((0,model_text/* count */.U9)(checked.length, 'header'), listing)]
            : []),
        ...includeGraph(report.headers),
    ];
}

// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(98193);
;// CONCATENATED MODULE: ./src/report/markdown-findings.ts





const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' };
const MAX_PLACES = 4;
/** Longer lists of API changes are folded. */
const MAX_OPEN_CHANGES = 12;
const isPlainAddition = ({ impact, severity }) => impact === 'addition' && severity === 'notice';
/** Findings with the same words have one cause, and share a row. */
function findingTable(findings, links) {
    const rows = [...(0,collections/* groupBy */.$z)(findings, ({ severity, rule, message }) => `${severity} ${rule} ${message}`).values()].map((same) => {
        const [finding] = same;
        const places = same
            .slice(0, MAX_PLACES)
            .map((one) => lineLink(one, (0,report_escape/* markdownCode */.D9)(`${one.path}:${one.line}`, true), links));
        const rest = same.length > MAX_PLACES ? [`and ${same.length - MAX_PLACES} more`] : [];
        const impact = finding.impact ? `**${IMPACT_NAMES[finding.impact]}:** ` : '';
        const message = (0,report_escape/* markdownMessage */.ju)(finding.message.replace(` ${api_verdict/* BREAK_ADVICE */.V}`, ''), true);
        return [
            ICONS[finding.severity],
            [...places, ...rest].join(' '),
            `${impact}${message} ${ruleLink(finding, links)}`,
        ];
    });
    return table(['', 'Where', 'What'], rows);
}
function proofs(findings) {
    const witnesses = (0,collections/* unique */.Am)(findings.flatMap(({ witness }) => (witness ? (0,report_escape/* fence */.EU)('cpp', witness) : [])));
    const verbs = witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail';
    return witnesses.length > 0
        ? [collapsed(`Proof: ${(0,model_text/* count */.U9)(witnesses.length, 'client')} that ${verbs} now`, witnesses.join('\n\n'))]
        : [];
}
function severitySection(all, severity, links) {
    const findings = all.filter((finding) => finding.severity === severity && !finding.preexisting);
    const title = severity === 'error' ? '### Errors' : '### Warnings';
    return findings.length > 0 ? [title, findingTable(findings, links), ...proofs(findings)] : [];
}
/** What asks nothing of the author stays folded. */
function noticesSection(findings, links) {
    const fresh = findings.filter((finding) => finding.severity === 'notice' && !finding.preexisting && !isPlainAddition(finding));
    const old = findings.filter(({ preexisting }) => preexisting);
    return [
        ...(fresh.length > 0
            ? [collapsed((0,model_text/* count */.U9)(fresh.length, 'notice'), [findingTable(fresh, links), ...proofs(fresh)].join('\n\n'))]
            : []),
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
const isApiChange = ({ before, after }) => (before ?? after) !== undefined;
/** `findings` are those of `all` that fit. */
function apiSection(findings, all) {
    const changes = findings.filter(isApiChange);
    const total = all.filter(isApiChange).length;
    const byHeader = (0,collections/* groupBy */.$z)(changes, ({ path }) => path);
    const listing = [...byHeader].flatMap(([path, own]) => [(0,report_escape/* markdownCode */.D9)(path), apiDiff(own)]).join('\n\n');
    if (changes.length === 0)
        return [];
    const size = `${(0,model_text/* count */.U9)(changes.length, 'change')} in ${(0,model_text/* count */.U9)(byHeader.size, 'header')}`;
    const title = total > changes.length ? `### API changes (${changes.length} of ${total})` : '### API changes';
    return [title, changes.length > MAX_OPEN_CHANGES ? collapsed(size, listing) : listing];
}

;// CONCATENATED MODULE: ./src/report/markdown.ts






const BUMP_REASONS = {
    patch: 'no public interface gained or lost anything',
    minor: 'the public API grew',
    major: 'existing clients break',
};
/** What the author should do now. */
function nextStepOf(report, links) {
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    const intended = `If a break is intended, ${docsLink('accept it', 'red-check.md#the-break-is-intended', links)} with a label or an \`accept\` entry.`;
    if (report.incomplete !== undefined)
        return 'Mend the cause below, and run the check again.';
    if (errors.length > 0)
        return `Mend the ${errors.length === 1 ? 'error' : 'errors'} below.${errors.some(({ impact }) => impact) ? ` ${intended}` : ''}`;
    if (report.coverage === 'partial')
        return 'Review by hand what is listed under "Not checked", or apply its remedy.';
    return (0,summary/* countOf */.pq)(report, 'warning') > 0 ? 'Nothing blocks the merge, but read the warnings.' : 'Nothing to do.';
}
function bumpSentenceOf(report) {
    if (report.bump === 'none')
        return '';
    const isCertain = report.coverage === 'full' || report.bump !== 'patch';
    return ` Version bump: **${(0,summary/* bumpInWords */.Vt)(report)}**${isCertain ? `, because ${BUMP_REASONS[report.bump]}` : ''}.`;
}
function render(report, shown, rows, options) {
    const icon = report.verdict === 'fail' ? '❌' : report.coverage === 'partial' ? '⚠️' : '✅';
    const title = `headerproof${options.name ? ` (${(0,report_escape/* markdownText */.p7)(options.name)})` : ''}: ${(0,summary/* verdictOf */.Vj)(report).replace(/^\w/, (letter) => letter.toLowerCase())}`;
    const isQuiet = report.findings.length + report.notes.length === 0 && report.coverage === 'full';
    if (options.isBrief && isQuiet) {
        const facts = report.headers.length > 0 ? ` ${(0,report_escape/* markdownText */.p7)((0,summary/* workDoneIn */.tx)(report))}.` : '';
        return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`;
    }
    const findings = report.findings.slice(0, shown);
    const omitted = report.findings.length - findings.length;
    const isCut = omitted > 0 || rows < report.headers.length;
    const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(summary/* isLoosening */.f_)];
    const blocks = [
        `## ${icon} ${title}`,
        nextStepOf(report, options) + bumpSentenceOf(report),
        ...alerts.map((alert) => `> [!WARNING]\n> ${(0,report_escape/* markdownMessage */.ju)((0,model_text/* truncate */.xv)(alert, 2000))}`),
        ...(isCut
            ? [
                `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${(0,model_text/* count */.U9)(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
            ]
            : []),
        ...severitySection(findings, 'error', options),
        ...gapsSection(report, rows, options),
        ...severitySection(findings, 'warning', options),
        ...noticesSection(findings, options),
        ...apiSection(findings, report.findings),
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
