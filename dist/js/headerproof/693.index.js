export const id = 693;
export const ids = [693];
export const modules = {

/***/ 4621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ includeFolderOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1933);

const isIncludeFolder = (name) => /^include$/i.test(name);
/** The `include` folder that holds a file. */
function includeFolderOf(path) {
    const folders = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path).split('/');
    const index = folders.findLastIndex(isIncludeFolder);
    return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}


/***/ }),

/***/ 1847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseHunks),
/* harmony export */   H: () => (/* binding */ LineMap)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);

const MAX_EDITS = 4000;
/** How the lines of a file correspond between two versions. Lines count from 1. */
class LineMap {
    removed = [];
    added = [];
    forward = [];
    lastLine;
    constructor(before, after) {
        this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0));
        const parts = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)([...before], [...after], { maxEditLength: MAX_EDITS }) ?? [
            { count: before.length, removed: true, added: false },
            { count: after.length, removed: false, added: true },
        ];
        let line = 1;
        for (const part of parts) {
            for (let step = 0; step < part.count; step++) {
                if (part.added)
                    this.added.push(line++);
                else if (part.removed)
                    this.removed.push(this.forward.push(line));
                else
                    this.forward.push(line++);
            }
        }
    }
    /** Where an old line is now or, if it was removed, where it used to be. */
    toAfter(line) {
        return Math.min(this.forward[line - 1] ?? this.lastLine, this.lastLine);
    }
    /** The first place in the new version that differs. */
    get firstChange() {
        return Math.min(this.added[0] ?? this.lastLine, this.toAfter(this.removed[0] ?? Infinity));
    }
}
/** The new side of each hunk of a unified diff. */
function parseHunks(patch) {
    return patch.split('\n').flatMap((line) => {
        const [, start, length = '1'] = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
        return start && length !== '0' ? [{ first: Number(start), last: Number(start) + Number(length) - 1 }] : [];
    });
}


/***/ }),

/***/ 8193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 2621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 4174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ editedFiles)
/* harmony export */ });
/* unused harmony export applyEdits */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1650);


const BOM = '\xef\xbb\xbf';
/** What several fixes put on one line: the start of a guard, then includes in order, then the rest. */
function joinInsertions(texts) {
    const includes = texts.filter((text) => /^#include .*\n+$/.test(text));
    const guards = texts.filter((text) => /^#(ifndef|pragma once)/.test(text));
    const rest = texts.filter((text) => !includes.includes(text) && !guards.includes(text)).join('');
    const gap = includes.some((text) => text.endsWith('\n\n')) && !rest.startsWith('\n') ? '\n' : '';
    return (guards.join('') +
        (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(includes.map((text) => `${text.trimEnd()}\n`))
            .sort()
            .join('') +
        gap +
        rest);
}
/** Applies edits whose lines all refer to `bytes`. Untouched lines keep their bytes; new ones take the file's line ends. */
function applyEdits(bytes, edits) {
    const raw = bytes.toString('latin1');
    const bom = raw.startsWith(BOM) ? BOM : '';
    const lines = raw.slice(bom.length).match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    const lineEnd = /\r\n|\r|\n/.exec(raw)?.[0] ?? '\n';
    const endsOpen = /[^\r\n]$/.test(lines.at(-1) ?? '');
    const encoding = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P$)(bytes) === 'latin1' ? 'latin1' : 'utf8';
    const distinct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(edits, ({ line, deleteLines, text }) => `${line} ${deleteLines} ${text}`);
    const byLine = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(distinct, ({ line }) => Math.min(line, lines.length + 1));
    let result = '';
    let deletedThrough = 0;
    for (let line = 1; line <= lines.length + 1; line++) {
        const here = byLine.get(line) ?? [];
        const text = joinInsertions(here.map((edit) => edit.text));
        result += Buffer.from(text.replaceAll('\n', lineEnd), encoding).toString('latin1');
        for (const { deleteLines } of here)
            deletedThrough = Math.max(deletedThrough, line + deleteLines - 1);
        if (line > deletedThrough)
            result += (lines[line - 1] ?? '') + (endsOpen && line === lines.length ? lineEnd : '');
    }
    return Buffer.from(bom + (endsOpen && result.endsWith(lineEnd) ? result.slice(0, -lineEnd.length) : result), 'latin1');
}
/** The new content of each file that the edits touch. */
const editedFiles = (tree, edits) => new Map([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(edits, ({ path }) => path)].map(([path, own]) => [
    path,
    applyEdits(tree.read(path) ?? Buffer.alloc(0), own),
]));


/***/ }),

/***/ 7276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 15 modules
var workspace_workspace = __webpack_require__(5017);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(5343);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/review/plan/dependents.ts


function affectedBy(head, base, diff, changes) {
    const starts = changes
        .filter((change) => diff.isSubstantial(change))
        .flatMap(({ path, basePath }) => (0,collections/* unique */.Am)([path, basePath ?? path]));
    const includersOf = (path) => {
        if (head.tree.has(path))
            return head.graph.edgesTo(head.files.find(path) ?? path).map(({ from }) => from);
        // A file that is gone is still named by its includers.
        const dangling = head.graph.edgesNaming((0,model_paths/* baseName */.Fl)(path));
        return dangling
            .filter(({ from, include }) => base.graph.resolve(diff.basePathOf(from) ?? from, include).to === path)
            .map(({ from }) => from);
    };
    const found = (0,collections/* reach */.gl)(starts, (path) => includersOf(path).sort());
    return [...found.keys()]
        .filter((path) => !diff.byPath.has(path) && head.tree.has(path) && !head.isLeftOut(path))
        .map((path) => ({ path, involvement: 'affected', basePath: path, chain: (0,collections/* routeTo */.Bv)(found, path).reverse() }));
}

// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(1847);
;// CONCATENATED MODULE: ./src/review/plan/diff.ts


/** The two versions of each changed file. */
class Diff {
    head;
    byPath;
    byBasePath;
    constructor(head) {
        this.head = head;
        const changes = head.history?.changes ?? [];
        this.byPath = new Map(changes.map((change) => [change.path, change]));
        this.byBasePath = new Map(changes.map((change) => [change.basePath, change]));
    }
    basePathOf(path) {
        return this.byPath.has(path) ? this.byPath.get(path)?.basePath : this.head.history && path;
    }
    headPathOf(basePath) {
        return this.byBasePath.get(basePath)?.path ?? basePath;
    }
    /** Undefined unless the file is on both sides and differs. */
    linesOf = (0,collections/* memoize */.Bj)((path) => {
        const { basePath, status } = this.byPath.get(path) ?? {};
        const base = this.head.history?.base;
        return base && basePath && status !== 'deleted'
            ? new line_map/* LineMap */.H(base.files.source(basePath).lines(), this.head.files.source(path).lines())
            : undefined;
    });
    isAdded(path, line) {
        return this.byPath.get(path)?.status === 'added' || (this.linesOf(path)?.added.includes(line) ?? false);
    }
    /** Whether the change is more than comments and layout. */
    isSubstantial({ path, basePath, status }) {
        const base = this.head.history?.base;
        if (status !== 'modified' || !base || this.head.files.links().has(path))
            return true;
        const [before, after] = [base.files.source(basePath ?? path), this.head.files.source(path)];
        return before.essence() !== after.essence() || before.defect?.reason !== after.defect?.reason;
    }
}

;// CONCATENATED MODULE: ./src/review/plan/plan.ts





function makePlan(head, options) {
    const diff = new Diff(head);
    const notes = [];
    const isWanted = (path) => options.paths.length === 0 || options.paths.some((folder) => (0,model_paths/* isWithin */.UO)(path, folder));
    const isOwn = (path) => isWanted(path) && !head.isLeftOut(path);
    let plannedFiles;
    if (head.history) {
        const { base, changes } = head.history;
        const isHeader = ({ path, status }) => (0,model_paths/* mayBeHeader */.g8)(path) && (status === 'deleted' ? base : head).graph.isHeader(path);
        // A header that becomes a source file is gone as a header.
        const headerChanges = changes.flatMap((change) => {
            const { basePath = '' } = change;
            return !isHeader(change) && change.status === 'renamed' && (0,model_paths/* mayBeHeader */.g8)(basePath)
                ? [{ path: basePath, basePath, status: 'deleted' }]
                : isHeader(change)
                    ? [change]
                    : [];
        });
        const touched = [
            ...headerChanges,
            ...changes.filter(({ path, status }) => options.withSources && (0,model_paths/* isSource */.__)(path) && status !== 'deleted'),
        ];
        const affected = (0,collections/* groupBy */.$z)(affectedBy(head, base, diff, headerChanges.filter(({ path }) => isWanted(path))), ({ path }) => ((0,model_paths/* isSource */.__)(path) ? 'sources' : (0,model_paths/* mayBeHeader */.g8)(path) ? 'headers' : ''));
        const candidates = [
            ...(affected.get('headers') ?? []),
            ...(affected.get('sources') ?? []).filter(({ path }) => head.build.database?.has(path)),
        ];
        const most = head.config.settings['max-dependents'];
        if (candidates.length > most)
            notes.push(`Not checked: ${(0,model_text/* count */.U9)(candidates.length - most, 'more file')} that a changed header affects; \`max-dependents\` is ${most}.`);
        const leftOut = headerChanges.filter(({ path }) => isWanted(path) && (0,model_paths/* isWithin */.UO)(path, head.config.folder) && head.isLeftOut(path));
        if (leftOut.length > 0)
            notes.push(`Left out as vendored or excluded: ${(0,model_text/* count */.U9)(leftOut.length, 'changed header')}.`);
        plannedFiles = [
            ...touched
                .filter(({ path }) => isOwn(path))
                .map(({ path, status, basePath }) => ({ path, involvement: status, basePath })),
            ...candidates.slice(0, most),
        ];
    }
    else {
        const links = [...head.files.links().keys()].filter((link) => (0,model_paths/* mayBeHeader */.g8)(link) && !(0,model_paths/* isInTree */.mx)(head.files.find(link) ?? '/'));
        const files = [...head.headers(), ...links, ...(options.withSources ? head.graph.codeFiles().filter(model_paths/* isSource */.__) : [])];
        plannedFiles = files.filter(isOwn).map((path) => ({ path, involvement: 'audited' }));
    }
    plannedFiles.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const { index, count: shards } = options.shard ?? { index: 1, count: 1 };
    const share = (some) => some.filter((_, position) => position % shards === index - 1);
    return {
        diff,
        all: new Map(plannedFiles.map((planned) => [planned.path, planned])),
        headers: share(plannedFiles.filter(({ path }) => !(0,model_paths/* isSource */.__)(path))),
        sources: share(plannedFiles.filter(({ path }) => (0,model_paths/* isSource */.__)(path))),
        notes,
    };
}

// EXTERNAL MODULE: ./src/review/read-config.ts + 2 modules
var read_config = __webpack_require__(9627);
// EXTERNAL MODULE: ./src/git/base.ts
var base = __webpack_require__(8531);
// EXTERNAL MODULE: ./src/git/change.ts
var change = __webpack_require__(7290);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/compile/diagnose/choose-dialect.ts
var choose_dialect = __webpack_require__(1418);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(6363);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var flags_dialects = __webpack_require__(3034);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(5657);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(8564);
// EXTERNAL MODULE: ./src/review/stages/api/run-rules.ts + 4 modules
var run_rules = __webpack_require__(3253);
;// CONCATENATED MODULE: ./src/review/stages/api/compare-api.ts






const EMPTY = { errors: [], files: [], inclusions: [], declarations: [] };
/** A clean parse of the base, with the includes that either side lacks ahead of it. */
async function parseBase(input, path, dialect, borrowed) {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(input.base.project, path, dialect, borrowed);
    const unit = await (0,compile_alone/* parseAlone */.X4)(input.base, fileFlags, { declarations: true });
    if (!unit || unit.errors.length === 0)
        return { fileFlags, unit, borrowed };
    const { errors } = await (0,compile_alone/* compileAlone */.H7)(input.base, fileFlags);
    const { needs, remaining } = (0,choose_dialect/* missingIncludeIn */.g)(errors)
        ? { needs: [], remaining: errors }
        : await (0,find_needed_includes/* findNeededIncludes */.s)(input.base, path, dialect, errors, borrowed);
    if (needs.length === 0 || remaining.length > 0)
        return { fileFlags, unit, borrowed };
    const more = [...needs.map(({ header }) => header), ...borrowed].sort((a, b) => Number(b.startsWith('<')) - Number(a.startsWith('<')));
    const mended = (0,file_flags/* fileFlagsFor */.nf)(input.base.project, path, dialect, more);
    return { fileFlags: mended, unit: await (0,compile_alone/* parseAlone */.X4)(input.base, mended, { declarations: true }), borrowed: more };
}
/** Compares the public API that one header shows at the head with that of the older side. */
async function compareApi(input, { path, basePath }, compiled, batch) {
    const { head, plan } = input;
    const { dialect } = compiled.fileFlags;
    const { borrowed = [] } = compiled;
    let { unit } = compiled;
    if (!unit)
        return { problem: compiled.skip ? `it ${compiled.skip.reason}` : compiled.parseProblem };
    const look = (old, now, readAs = dialect) => (0,run_rules/* suspicionsOf */.Q)({ project: input.base.project, header: basePath ?? path, unit: old }, { project: head.project, header: path, unit: now }, readAs, (file) => plan.diff.headPathOf(file));
    const isNew = basePath === undefined || !input.base.project.isPublic(basePath);
    const batched = isNew ? EMPTY : borrowed.length === 0 ? await batch?.unitFor(compiled.fileFlags, unit) : undefined;
    const glance = batched && look(batched, unit);
    if (glance &&
        (isNew ||
            glance.suspicions.every(({ unproved, at }) => unproved === 'addition' && plan.diff.isAdded(at.path, at.line)))) {
        const changes = { header: path, head: compiled.fileFlags, suspicions: glance.suspicions };
        return { changes, declarations: glance.declarations, earlierUnit: isNew ? undefined : batched };
    }
    let old = await parseBase(input, basePath ?? path, dialect, borrowed);
    // The base may need a newer standard than the head; both are then read with that one.
    const choice = old.unit?.errors.length
        ? await (0,choose_dialect/* chooseDialect */.I)(input.base, old.fileFlags.file, (0,flags_dialects/* dialectsOf */.jy)(input.base.project, old.fileFlags.file, dialect.configuration))
        : undefined;
    if (choice && (0,compile_alone/* compilesAlone */.y1)(choice))
        old = await parseBase(input, old.fileFlags.file, choice.fileFlags.dialect, borrowed);
    if (!old.unit || !(0,compile_alone/* isClean */.AG)(old.unit))
        return { problem: old.unit && `at the base, ${(0,compile_alone/* problemOf */.Zw)(old.unit) ?? ''}` };
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(head.project, path, old.fileFlags.dialect, old.borrowed);
    // The borrowed includes would otherwise look like declarations that one side lacks.
    if (fileFlags.dialect !== dialect ||
        old.borrowed.some((header) => !header.startsWith('<') && !borrowed.includes(header)))
        unit = await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, { declarations: true });
    if (!unit || !(0,compile_alone/* isClean */.AG)(unit))
        return { problem: (0,compile_alone/* problemOf */.Zw)(unit) };
    const { suspicions, declarations } = look(old.unit, unit, fileFlags.dialect);
    const changes = { header: path, base: old.fileFlags, head: fileFlags, suspicions };
    return { changes, declarations, earlierUnit: old.borrowed.length === 0 ? old.unit : undefined };
}

// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(3302);
// EXTERNAL MODULE: ./src/api/surface/template-samples.ts
var template_samples = __webpack_require__(6758);
;// CONCATENATED MODULE: ./src/api/probes/compile-probes.ts



const LIBRARY_NEEDS = [
    [/\bstd::move\(/, '#include <utility>\n'],
    [/\bstd::vector</, '#include <vector>\n'],
    [/\bstd::(basic_)?string\b/, '#include <string>\n'],
];
const MAX_COMPILES = 24;
function preambleFor(include, codes) {
    return (include +
        LIBRARY_NEEDS.filter(([pattern]) => codes.some((code) => pattern.test(code)))
            .map(([, line]) => line)
            .join(''));
}
const withSamples = (code) => [
    ...Object.entries(template_samples/* SAMPLE_DECLARATIONS */.rb)
        .filter(([name]) => code.includes(name))
        .map(([, declaration]) => declaration),
    code,
].join('\n');
/** A probe as a file of its own. */
const asWitness = (include, code) => `${preambleFor(include, [code])}${withSamples(code)}\n`;
/** Compiles probes together and sorts them into those that compile and those that do not; a few may stay undecided. */
async function sort(include, codes, compile) {
    const passing = [];
    const failing = [];
    const batches = [[...codes]];
    for (let round = 0, batch = batches.pop(); batch && round < MAX_COMPILES; round++, batch = batches.pop()) {
        if (batch.length === 0)
            continue;
        let source = preambleFor(include, batch);
        const owners = source.split('\n').map(() => undefined);
        batch.forEach((code, index) => {
            const text = `#pragma GCC diagnostic push\n${withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`)}\n#pragma GCC diagnostic pop`;
            source += `${text}\n`;
            owners.push(...text.split('\n').map(() => code));
        });
        const { errors, aborted } = await compile(source);
        if (aborted)
            break;
        const blamed = (0,collections/* unique */.Am)(errors.flatMap((error) => [error, ...error.trail]
            .flatMap(({ path, line }) => (path === diagnostic/* PROBE_FILE */.Y ? (owners[line] ?? []) : []))
            .slice(0, 1)));
        if (errors.length === 0)
            passing.push(...batch);
        else if (blamed.length > 0) {
            failing.push(...blamed);
            // A failed instantiation is reported once, so the rest pass only when they compile without these.
            batches.push(batch.filter((code) => !blamed.includes(code)));
        }
        else if (batch.length > 1)
            batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
    }
    return { passing, failing };
}
/** Compiles probes at the head, and those that fail there at the base. */
async function tryProbes(codes, base, head) {
    const atHead = await sort(head.include, (0,collections/* unique */.Am)(codes), head.compile);
    const atBase = await sort(base.include, atHead.failing, base.compile);
    return new Map([
        ...atHead.passing.map((code) => [code, 'intact']),
        ...atBase.passing.map((code) => [code, 'broken']),
    ]);
}

;// CONCATENATED MODULE: ./src/api/diff/verdicts.ts



const EFFECTS = {
    source: 'Code that uses it no longer compiles.',
    abi: 'Programs built against the old header must be rebuilt.',
    behavior: '',
    addition: '',
};
/** What a suspicion amounts to, given how its probes fared. */
function judge(suspicion, results, include) {
    const probes = suspicion.probes ?? [];
    const broken = probes.filter((probe) => results.get(probe.code) === 'broken');
    const isIntact = probes.some((probe) => results.get(probe.code) === 'intact');
    const impact = broken[0] ? (suspicion.broken ?? 'source') : isIntact ? suspicion.intact : suspicion.unproved;
    if (!impact)
        return undefined;
    if (broken[0] && impact === 'source') {
        const effect = `Existing ${(0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(broken.map(({ stands }) => stands)))} no longer compile.`;
        return { impact, effect, witness: asWitness(include, broken[0].code) };
    }
    if (isIntact && impact === 'abi' && !broken[0])
        return { impact, effect: `Client code still compiles. ${EFFECTS.abi}` };
    const isUndecided = impact === 'behavior' && !isIntact && suspicion.broken === undefined && suspicion.probes !== undefined;
    return {
        impact,
        effect: isUndecided ? 'No client code could be made to show whether this breaks anyone.' : EFFECTS[impact],
    };
}

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(4621);
;// CONCATENATED MODULE: ./src/review/stages/api/client-include.ts



/** How clients write the include of a public header; undefined if we know no search folder for it. */
function clientSpelling(project, header, folders = project.searchFolders) {
    const root = (0,include_folder/* includeFolderOf */.a)(header) ?? folders.find((folder) => (0,model_paths/* isWithin */.UO)(header, folder));
    return root === undefined ? undefined : (0,model_paths/* relativeTo */.Mf)(root, header);
}
function includeFor(project, fileFlags) {
    const folders = (0,file_flags/* searchFolders */.c0)({ ...fileFlags, options: fileFlags.options.filter(({ value }) => value.name === '-I') });
    const spelling = clientSpelling(project, fileFlags.file, folders);
    const isUnambiguous = spelling !== undefined &&
        folders.filter((folder) => project.tree.has(`${folder}/${spelling}`.replace(/^\//, ''))).length === 1;
    return isUnambiguous ? `#include <${spelling}>\n` : `#include "${fileFlags.file}"\n`;
}

;// CONCATENATED MODULE: ./src/review/stages/api/judge-changes.ts





/** Compiles the probes. A change that many headers show is tried from one: that which declares it, if possible. */
async function judgeChanges(input, seenChanges) {
    const seen = [...seenChanges]
        .sort((a, b) => (0,collections/* compareText */.n6)(a.header, b.header))
        .flatMap((changes) => changes.suspicions.map((suspicion) => ({ changes, suspicion })));
    const groups = (0,collections/* groupBy */.$z)(seen, ({ changes: { head }, suspicion }) => [
        suspicion.rule,
        suspicion.cause,
        suspicion.what,
        head.dialect.language.value,
        head.dialect.configuration?.name,
    ].join('\0'));
    const chosen = [...groups.values()].map((group) => ({
        ...(group.find(({ changes, suspicion }) => changes.header === suspicion.at.path) ?? group[0]),
        headers: group.map(({ changes }) => changes.header),
    }));
    const judged = [...(0,collections/* groupBy */.$z)(chosen, ({ changes }) => changes)].map(async ([{ header, base, head }, own]) => {
        const prepare = (side, fileFlags) => ({
            include: (0,file_flags/* includeLine */.vV)(fileFlags.file),
            compile: (source) => side.compile({ fileFlags, source }),
        });
        const codes = own.flatMap(({ suspicion }) => suspicion.probes ?? []).map((probe) => probe.code);
        const results = base
            ? await tryProbes(codes, prepare(input.base, base), prepare(input.head, head))
            : new Map();
        const borrowed = (base?.prelude ?? []).map(({ value }) => (0,file_flags/* includeLine */.vV)(value).replace('"./', '"')).join('');
        return own.flatMap(({ suspicion, headers }) => {
            const judgement = judge(suspicion, results, borrowed + includeFor(input.head.project, head));
            // No one file includes a renamed header on both sides.
            const witness = base && includeFor(input.base.project, base) === includeFor(input.head.project, head)
                ? judgement?.witness
                : undefined;
            return judgement
                ? [{ suspicion, judgement: { ...judgement, witness }, dialect: head.dialect, header, headers }]
                : [];
        });
    });
    return (await Promise.all(judged)).flat();
}

// EXTERNAL MODULE: ./src/compile/diagnose/failure-causes.ts + 3 modules
var failure_causes = __webpack_require__(1796);
// EXTERNAL MODULE: ./src/model/abort.ts
var model_abort = __webpack_require__(1243);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(2831);
// EXTERNAL MODULE: ./src/project/edits/guard-edits.ts
var guard_edits = __webpack_require__(1694);
// EXTERNAL MODULE: ./src/project/edits/include-edits.ts
var include_edits = __webpack_require__(9767);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(2591);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(6487);
// EXTERNAL MODULE: ./src/project/scan/declared-names.ts
var declared_names = __webpack_require__(2624);
// EXTERNAL MODULE: ./src/project/stdlib/standard-symbols.ts + 2 modules
var standard_symbols = __webpack_require__(3267);
;// CONCATENATED MODULE: ./src/review/stages/compile/breaking-line.ts





/** The line of the change that a dependent's error goes back to. */
function breakingLineOf(input, { path, chain = [] }, { error, need }) {
    const { plan, base, head } = input;
    const spot = (0,diagnostic/* routeOf */.L)(error).find((at) => plan.diff.isAdded(at.path, at.line));
    if (spot)
        return spot;
    const names = [...(need ? [need.name] : []), ...(0,headers_for_name/* suspectsOf */.k_)(head.project, error)].map((name) => name.replace(/.*::/, ''));
    const changed = [...(base?.project.graph.reachFrom([path]).keys() ?? [])]
        .map((file) => plan.diff.byPath.get(plan.diff.headPathOf(file)))
        .flatMap((change) => change ?? []);
    const missing = (0,diagnostics/* missingFileOf */.Ax)(error);
    const gone = changed.find(({ status, basePath }) => missing !== undefined && status !== 'modified' && basePath?.endsWith(missing.replace(/^(\.\.?\/)+/, '')));
    if (gone || !base)
        return { path: gone?.path ?? path, line: 1 };
    const { graph, files } = base.project;
    const provides = (file, name) => [...graph.reachFrom([file]).keys()].some((inner) => (0,declared_names/* declaredNames */.f)(files.source(inner)).has(name) ||
        files.includes(inner).some(({ spelling = '' }) => (0,standard_symbols/* declaresName */.jl)(spelling, name)));
    const removals = changed.flatMap(({ path: file, basePath = file }) => (plan.diff.linesOf(file)?.removed ?? []).map((line) => ({
        at: { path: file, line: plan.diff.linesOf(file)?.toAfter(line) ?? 1 },
        text: files.source(basePath).codeLines()[line - 1] ?? '',
        edge: graph.edgesFrom(basePath).find(({ include }) => include.line === line),
    })));
    const explains = (name) => removals.find(({ edge, text }) => edge
        ? edge.to
            ? provides(edge.to, name)
            : (0,standard_symbols/* declaresName */.jl)(edge.include.spelling ?? '', name)
        : new RegExp(`\\b${name}\\b`).test(text));
    const written = changed.flatMap(({ path: file }) => (plan.diff.linesOf(file)?.added ?? []).map((line) => ({ path: file, line })));
    const mentioning = written.find((at) => names.some((name) => new RegExp(`\\b${name}\\b`).test(head.project.files.source(at.path).codeLines()[at.line - 1] ?? '')));
    const nearest = chain.at(-1) ?? path;
    return ((names.map(explains).find(Boolean) ?? { at: mentioning }).at ??
        removals.find(({ edge }) => edge)?.at ?? { path: nearest, line: plan.diff.linesOf(nearest)?.firstChange ?? 1 });
}

;// CONCATENATED MODULE: ./src/review/stages/compile/findings.ts













/** The line of `file` that an error stands on or was reached through. */
const spotIn = (file, error) => (0,diagnostic/* routeOf */.L)(error).find(({ path }) => path === file);
function describe({ error, need, fault }, file) {
    const where = error.path === file
        ? ''
        : ` (in ${(0,model_paths/* isInTree */.mx)(error.path) ? `${error.path}:${error.line}` : `<${error.path.replace(/.*\/include\/(.*linux-gnu\/)?(c\+\+\/\w+\/)?/, '')}>`})`;
    if (fault)
        return `${(0,model_text/* code */.aY)((0,diagnostics/* missingFileOf */.Ax)(error) ?? '')} is not found${where}: ${fault.replace(/[^?]$/, '$&.')}`;
    return need ? `${(0,model_text/* code */.aY)(need.name)} is used${where}, but nothing here provides it.` : `${(0,diagnostics/* gistOf */.vs)(error)}${where}.`;
}
/** Whether a header in the report already answers for an error that lies in it. */
async function isToldElsewhere(input, file, { error, isNew }, fileFlags) {
    const route = (0,diagnostic/* routeOf */.L)(error).map(({ path }) => path);
    for (const inner of route.slice(0, Math.max(0, route.indexOf(file)))) {
        const planned = input.plan.all.get(inner);
        if (!planned)
            continue;
        const role = (0,header_parts.partRoleOf)(input.head.project, inner);
        if (role && planned.involvement !== 'affected')
            return true;
        if (role)
            continue;
        const own = await (0,choose_dialect/* chooseDialect */.I)(input.head, inner, (0,flags_dialects/* dialectsOf */.jy)(input.head.project, inner, fileFlags.dialect.configuration));
        const hasIt = ({ alone }) => alone.some((other) => other.path === error.path && (other.line === error.line || (0,diagnostics/* gistOf */.vs)(other) === (0,diagnostics/* gistOf */.vs)(error)));
        const isOldThere = isNew &&
            input.base &&
            planned.basePath !== undefined &&
            hasIt(own) &&
            hasIt(await (0,compile_alone/* compileAloneAndTwice */.uh)(input.base, planned.basePath, own.fileFlags.dialect));
        if (hasIt(own) && !isOldThere)
            return true;
    }
    return false;
}
async function ownCauses(input, file, causes, fileFlags) {
    const told = await Promise.all(causes.map((cause) => isToldElsewhere(input, file, cause, fileFlags)));
    return causes.filter((_, index) => !told[index]);
}
function remedyFor(project, file, { error, need, meant }) {
    // The include belongs where the name is used, if that file is ours.
    const spot = (0,diagnostic/* routeOf */.L)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path) && !project.isLeftOut(path) && !(0,header_parts.partRoleOf)(project, path)?.repeatable) ?? { path: file, line: 1 };
    if (need) {
        const written = (0,include_edits/* spellInclude */.RP)(project, spot.path, need.header);
        return {
            edit: (0,include_edits/* addInclude */.Ep)(project, spot.path, written, spot.line),
            advice: `Add ${(0,model_text/* code */.aY)(`#include ${written}`)}${spot.path === file ? '' : ` to ${spot.path}`}.`,
        };
    }
    const text = project.files.source(error.path).lines()[error.line - 1];
    return meant && text
        ? {
            edit: {
                path: error.path,
                line: error.line,
                deleteLines: 1,
                text: `${text.replace((0,diagnostics/* missingFileOf */.Ax)(error) ?? '', () => meant)}\n`,
            },
            advice: '',
        }
        : undefined;
}
/** Adds a fix to each ruling, if the file compiles with all of them made. */
async function withFixes(input, fileFlags, told, all) {
    const { project } = input.head;
    const remedies = new Map(all.map((cause) => [cause, remedyFor(project, fileFlags.file, cause)]));
    const edits = [...remedies.values()].flatMap((remedy) => remedy?.edit ?? []);
    const isWanted = told.some(({ cause }) => cause.isNew || input.provesAllFixes);
    const isProved = isWanted &&
        edits.length === all.length &&
        (0,compile_alone/* compilesAlone */.y1)(await input.head.edited(edits, (side) => (0,compile_alone/* compileAloneAndTwice */.uh)(side, fileFlags.file, fileFlags.dialect)));
    return told.map(({ ruling, cause }) => {
        const remedy = isProved ? remedies.get(cause) : undefined;
        const hint = !remedy && cause.need ? `It is declared in ${cause.need.header}.` : '';
        const message = [ruling.message, remedy?.advice ?? hint, cause.uncertainty].filter(Boolean).join(' ');
        return {
            ...ruling,
            message,
            ...(cause.uncertainty && { ceiling: 'warning' }),
            ...(remedy && { fix: { edits: [remedy.edit] } }),
        };
    });
}
const keyOf = ({ error, need }) => need?.header ?? (0,diagnostics/* gistOf */.vs)(error);
/** `file` is the header to speak of: the one that was compiled, or a part of it. */
async function selfContainmentRulings(input, file, fileFlags, causes) {
    const own = await ownCauses(input, file, causes.filter(({ error }) => file === fileFlags.file || spotIn(file, error)), fileFlags);
    const lead = file === fileFlags.file
        ? `This header does not compile on its own${fileFlags.dialect.isCAsCpp === true ? ' as C++' : ''}`
        : `This part does not compile within ${fileFlags.file}`;
    const told = own.map((cause) => {
        const { error, isNew } = cause;
        const at = {
            path: file,
            line: spotIn(file, error)?.line ?? 1,
            column: error.path === file ? error.column : undefined,
        };
        return {
            cause,
            ruling: {
                rule: stage_rules/* notSelfContained */.L$.id,
                ...at,
                key: keyOf(cause),
                message: `${lead}: ${describe(cause, file)}`,
                preexisting: !isNew,
            },
        };
    });
    return withFixes(input, fileFlags, told, causes);
}
async function dependentRulings(input, planned, fileFlags, causes) {
    const { path, chain = [] } = planned;
    const own = await ownCauses(input, path, causes.filter(({ isNew }) => isNew), fileFlags);
    const told = own.map((cause) => {
        const culprit = breakingLineOf(input, planned, cause);
        const message = `This change breaks ${path}:${spotIn(path, cause.error)?.line ?? 1} (${chain.join(' → ')}): ${describe(cause, path)}`;
        return {
            cause,
            ruling: {
                rule: stage_rules/* breaksDependent */._e.id,
                path: culprit.path,
                line: culprit.line,
                key: `${path} ${keyOf(cause)}`,
                message,
            },
        };
    });
    return withFixes(input, fileFlags, told, causes);
}
/** What a second inclusion trips over, and whether it did at the base. */
async function idempotenceRulings(input, { path, basePath }, { fileFlags, twice }) {
    const { project } = input.head;
    const old = input.base && basePath !== undefined
        ? await (0,compile_alone/* compileAloneAndTwice */.uh)(input.base, basePath, fileFlags.dialect)
        : undefined;
    const guard = project.files.source(path).guard();
    const isUnguarded = !project.files.source(path).attemptsGuard();
    const isOld = (error) => old !== undefined &&
        ((0,compile_alone/* compilesAlone */.y1)(old)
            ? old.twice.some((other) => isUnguarded || (0,diagnostics/* gistOf */.vs)(other) === (0,diagnostics/* gistOf */.vs)(error))
            : !input.plan.diff.isAdded(error.path, error.line) &&
                (!isUnguarded || !input.base?.project.files.outline(basePath ?? path).guard));
    const edits = isUnguarded ? (0,guard_edits/* addGuard */.VQ)(project, path) : undefined;
    const errors = twice.filter(({ path: where }) => where === path || !input.plan.all.has(where) || (0,header_parts.partRoleOf)(project, where));
    return Promise.all((0,collections/* uniqueBy */.pD)(errors, isOld).map(async (error) => {
        const fixed = edits && (!isOld(error) || input.provesAllFixes)
            ? await input.head.edited(edits.edits, (side) => (0,compile_alone/* compileAloneAndTwice */.uh)(side, path, fileFlags.dialect))
            : undefined;
        const fix = fixed && (0,compile_alone/* compilesAlone */.y1)(fixed) && fixed.twice.length === 0 ? edits : undefined;
        const advice = fix?.advice ?? (guard.definition && !guard.mismatched ? 'Move this inside the include guard.' : '');
        return {
            rule: stage_rules/* notIdempotent */.b9.id,
            path,
            line: spotIn(path, error)?.line ?? 1,
            column: error.path === path ? error.column : undefined,
            key: String(isOld(error)),
            message: `This header does not compile when it is included twice: ${describe({ error, isNew: true }, path)} ${advice}`.trim(),
            preexisting: isOld(error),
            fix: fix && { edits: fix.edits },
        };
    }));
}

;// CONCATENATED MODULE: ./src/review/stages/compile/compile-file.ts










const MAX_HOSTS = 3;
function earlierOf({ base, plan }, path) {
    const basePath = plan.diff.basePathOf(path);
    return base && basePath !== undefined
        ? { side: base, path: basePath, isAdded: (file, line) => plan.diff.isAdded(file, line) }
        : undefined;
}
async function aborted(input, { path, involvement }, fileFlags, abort) {
    const earlier = earlierOf(input, path);
    const old = earlier && (await (0,compile_alone/* compileAloneAndTwice */.uh)(earlier.side, earlier.path, fileFlags.dialect));
    const remedy = input.head.project.files.source(path).defect?.remedy ??
        (abort.kind === 'timeout'
            ? 'Simplify it, raise `timeout`, or list it under `exclude`.'
            : 'Mend that, or list it under `exclude`.');
    const ruling = {
        rule: stage_rules/* notChecked */.lb.id,
        path,
        line: 1,
        key: '',
        message: `This header could not be checked: ${(0,model_abort/* describeAbort */.e)(abort)}. ${remedy}`,
        preexisting: old?.aborted !== undefined,
    };
    // The changed header that a dependent runs into is reported itself.
    const isOwnFault = involvement !== 'affected' || !input.plan.all.has(input.plan.all.get(path)?.chain?.at(-1) ?? '');
    return {
        fileFlags,
        rulings: isOwnFault ? [ruling] : [],
        skip: { kind: 'aborted', reason: (0,model_abort/* abortAsReason */.n)(abort), remedy },
    };
}
/** Checks a part where it is meant to be used. */
async function throughHost(input, planned, role, own) {
    const { project } = input.head;
    const outermost = (host, depth = 0) => {
        const next = depth < MAX_HOSTS && !(0,model_paths/* isSource */.__)(host)
            ? (0,header_parts.partRoleOf)(project, host)?.hosts.find((outer) => outer !== planned.path)
            : undefined;
        return next === undefined ? host : outermost(next, depth + 1);
    };
    let skip = {
        kind: 'part',
        reason: `is a part of ${role.hosts[0] ?? ''}, which does not include it under these flags`,
        remedy: 'Add a configuration with the defines that select it.',
    };
    for (const host of role.hosts.slice(0, MAX_HOSTS).map((direct) => outermost(direct))) {
        const choice = await (0,choose_dialect/* chooseDialect */.I)(input.head, host, (0,flags_dialects/* dialectsOf */.jy)(project, host, own.dialect.configuration));
        if (choice.aborted)
            return aborted(input, planned, choice.fileFlags, choice.aborted);
        const verdict = (0,compile_alone/* compilesAlone */.y1)(choice)
            ? { causes: [] }
            : await (0,failure_causes/* findFailureCauses */.c)(input.head, choice, input.base, earlierOf(input, host));
        if ('skip' in verdict)
            skip = { ...verdict.skip, reason: `is a part of ${host}, which ${verdict.skip.reason}` };
        else if (choice.files.includes(planned.path)) {
            const rulings = planned.involvement === 'affected'
                ? []
                : await selfContainmentRulings(input, planned.path, choice.fileFlags, verdict.causes);
            // With guessed flags, a source file fails for many reasons that are not the part's.
            const isGuesswork = (0,model_paths/* isSource */.__)(host) && !project.build.database?.has(host) && !earlierOf(input, host);
            return {
                fileFlags: choice.fileFlags,
                through: host,
                rulings: rulings.map((ruling) => (isGuesswork ? { ...ruling, ceiling: 'warning' } : ruling)),
            };
        }
    }
    return { fileFlags: own, rulings: [], skip };
}
async function conclude(input, planned, choice, wants) {
    const { fileFlags } = choice;
    const isTouched = planned.involvement !== 'affected';
    const parsed = (unit) => ((0,compile_alone/* isClean */.AG)(unit) ? { unit } : { parseProblem: (0,compile_alone/* problemOf */.Zw)(unit) });
    if (choice.aborted)
        return aborted(input, planned, choice.fileFlags, choice.aborted);
    if ((0,compile_alone/* compilesAlone */.y1)(choice)) {
        const rulings = isTouched && choice.twice.length > 0 ? await idempotenceRulings(input, planned, choice) : [];
        return { fileFlags, rulings, compilesAlone: true, ...parsed(choice.unit) };
    }
    const verdict = await (0,failure_causes/* findFailureCauses */.c)(input.head, choice, input.base, earlierOf(input, planned.path));
    if ('skip' in verdict)
        return { fileFlags, rulings: [], skip: verdict.skip };
    const rulings = await (isTouched
        ? selfContainmentRulings(input, planned.path, fileFlags, verdict.causes)
        : dependentRulings(input, planned, fileFlags, verdict.causes));
    const borrowed = wants?.declarations ? verdict.prelude : undefined;
    const unit = borrowed &&
        (await (0,compile_alone/* parseAlone */.X4)(input.head, (0,file_flags/* fileFlagsFor */.nf)(input.head.project, planned.path, fileFlags.dialect, borrowed), {
            declarations: true,
            docs: wants?.docs,
        }));
    return {
        fileFlags,
        rulings,
        borrowed,
        ...(borrowed ? parsed(unit) : { parseProblem: 'it does not compile at the head' }),
    };
}
/** A header that offers itself to C and to C++ may not drop C just because C++ still takes it. */
async function dialectsFor(input, { path }, configuration) {
    const dialects = (0,flags_dialects/* dialectsOf */.jy)(input.head.project, path, configuration);
    const [first] = dialects;
    const isOpen = first?.language.value === 'c' && dialects.some(({ language }) => language.value === 'c++');
    if (!isOpen || !(0,flags_dialects/* offersExternC */.z9)(input.head.project.files.source(path)))
        return dialects;
    const earlier = earlierOf(input, path);
    const wasC = !earlier || (0,compile_alone/* compilesAlone */.y1)(await (0,compile_alone/* compileAloneAndTwice */.uh)(earlier.side, earlier.path, first));
    const hasCppUser = [...input.head.project.graph.reaching([path]).keys()].some(model_paths/* isSource */.__);
    return wasC && (earlier ?? !hasCppUser) ? dialects.filter(({ language }) => language.value === 'c') : dialects;
}
/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
async function compileFile(input, planned, configuration, wants) {
    const { project } = input.head;
    const { path } = planned;
    const role = (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(project, path);
    const dialects = await dialectsFor(input, planned, configuration);
    if (role) {
        const own = await (0,compile_alone/* compileAloneAndTwice */.uh)(input.head, path, dialects[0], {
            wants: role.repeatable ? undefined : wants,
        });
        if (role.repeatable || !(0,compile_alone/* compilesAlone */.y1)(own))
            return [await throughHost(input, planned, role, own.fileFlags)];
        return [await conclude(input, planned, { ...own, twice: [] }, wants)];
    }
    const main = await conclude(input, planned, await (0,choose_dialect/* chooseDialect */.I)(input.head, path, dialects, wants), wants);
    const earlier = earlierOf(input, path);
    const offers = (0,flags_dialects/* offersExternC */.z9)(project.files.source(path));
    const offered = earlier !== undefined && (0,flags_dialects/* offersExternC */.z9)(earlier.side.project.files.source(earlier.path));
    if (main.fileFlags.dialect.language.value !== 'c' || !main.compilesAlone || (0,model_paths/* isSource */.__)(path) || !(offers || offered))
        return [main];
    const asCpp = (0,flags_dialects/* cppDialectsOf */.Ud)(project, path, configuration).map((dialect) => ({
        ...dialect,
        defines: main.fileFlags.dialect.defines,
    }));
    // Until a header offers extern "C", it has no C++ clients to break.
    const cppWants = wants?.declarations && offered ? { declarations: true } : undefined;
    const second = await conclude(input, planned, await (0,choose_dialect/* chooseDialect */.I)(input.head, path, asCpp, cppWants), cppWants);
    // Only a public header has C++ clients that we cannot see.
    const hasCppClients = project.isPublic(path) || [...project.graph.reaching([path]).keys()].some(model_paths/* isCppSource */.Bl);
    const rulings = second.rulings.filter(({ rule }) => offers && (rule === stage_rules/* notSelfContained */.L$.id || main.rulings.length === 0));
    return [
        main,
        { ...second, rulings: rulings.map((ruling) => (hasCppClients ? ruling : { ...ruling, ceiling: 'warning' })) },
    ];
}

;// CONCATENATED MODULE: ./src/review/released-api.ts








/** Runs the compile and API stages once more, against the latest release. */
async function unreleasedBreaks(workspace, input, judged, isCheckedOut) {
    const { repository, commits } = workspace.scope;
    const breaks = judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact));
    const pattern = workspace.config.settings.released;
    if (pattern === undefined || commits.base === undefined || breaks.length === 0)
        return { reasons: new Map(), notes: [] };
    const release = await (0,base/* latestRelease */.JF)(repository, pattern, commits.base);
    if (release === 'none')
        return {
            reasons: new Map(breaks.map((one) => [one, `no tag matches ${(0,model_text/* code */.aY)(pattern)}, so nothing was released`])),
            notes: [],
        };
    const side = release === 'unknown'
        ? undefined
        : await workspace.openOlder(await (0,change/* readChange */.p)(repository, release.commit, commits.head, isCheckedOut));
    if (release === 'unknown' || !side) {
        const note = `The tags ${(0,model_text/* code */.aY)(pattern)} could not be listed, so everything counts as released. Check out with \`fetch-depth: 0\`.`;
        return { reasons: new Map(), notes: [note] };
    }
    const againstRelease = { ...input, base: side };
    const seenChanges = [];
    const compared = new Set();
    const pathAtRelease = (header) => [input.plan.diff.basePathOf(header) ?? header, header].find((path) => side.project.tree.has(path));
    for (const header of (0,collections/* unique */.Am)(breaks.filter(({ dialect }) => dialect).flatMap(({ headers }) => headers))) {
        const planned = {
            ...(input.plan.all.get(header) ?? { path: header, involvement: 'affected' }),
            basePath: pathAtRelease(header),
        };
        const compiledFiles = planned.basePath === undefined
            ? []
            : await Promise.all(input.configurations.map((configuration) => compileFile(input, planned, configuration, { declarations: true })));
        const results = await Promise.all(compiledFiles.flat().map((compiled) => compareApi(againstRelease, planned, compiled)));
        seenChanges.push(...results.flatMap(({ changes }) => changes ?? []));
        if (results.length > 0 && results.every(({ problem }) => !problem))
            compared.add(header);
    }
    const stillBroken = new Set((await judgeChanges(againstRelease, seenChanges))
        .filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact))
        .map(({ suspicion }) => suspicion.symbol));
    const wasReleased = ({ suspicion: { symbol }, headers, dialect }) => {
        if (!dialect)
            return headers.some((header) => side.project.tree.has(input.plan.diff.basePathOf(header) ?? header));
        const parts = symbol.split('::');
        const isNamed = () => side.project
            .headers()
            .some((header) => parts.every((part) => side.project.files.source(header).identifiers().has(part)));
        const isBrokenWhole = parts.some((_, index) => stillBroken.has(parts.slice(0, index + 1).join('::')));
        return isBrokenWhole || (!headers.every((header) => compared.has(header)) && isNamed());
    };
    const reasons = new Map(breaks
        .filter((one) => !wasReleased(one))
        .map((one) => [one, `the latest release, ${release.tag}, did not have it in this form`]));
    return { reasons, notes: [] };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(8193);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(4814);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/rules/file/index.ts + 11 modules
var file = __webpack_require__(9153);
// EXTERNAL MODULE: ./src/rules/index.ts
var src_rules = __webpack_require__(5755);
// EXTERNAL MODULE: ./src/review/results/build-report.ts + 1 modules
var build_report = __webpack_require__(8822);
;// CONCATENATED MODULE: ./src/review/results/policy.ts







const MAX_EXCERPT = 240;
const capped = (level, ceiling) => level === 'off' || !ceiling ? level : (0,finding/* milder */.IH)(level, ceiling);
function excerptAt(project, path, line) {
    const text = project.files.links().has(path) ? undefined : project.files.source(path).lines()[line - 1];
    return text?.trim() ? (0,model_text/* truncate */.xv)(text.trimEnd(), MAX_EXCERPT) : undefined;
}
/** A comment that the change itself needs is worth a reviewer's look. */
const suppressionNote = (rule, path, line) => `A comment suppresses ${(0,model_text/* code */.aY)(rule)} at ${path}:${line}.`;
/** How loudly each rule speaks. */
class Policy {
    config;
    constructor(config) {
        this.config = config;
    }
    levelOf(rule) {
        return this.config.settings.rules[rule] ?? (0,src_rules.defaultLevelOf)(rule);
    }
    isOn(rule) {
        return this.levelOf(rule) !== 'off';
    }
    apiLevelOf(rule, impact) {
        const { rules } = this.config.settings;
        const overall = rules.api === 'off' ? 'off' : capped(src_rules.LEVEL_OF_IMPACT[impact], rules.api);
        return rules[rule] ?? rules[`api-${impact}`] ?? overall;
    }
    get fileRules() {
        return file/* FILE_RULES */.h.filter(({ id }) => this.isOn(id));
    }
    /** Whether a rule that is on looks at a header's parse. */
    get needsParse() {
        return this.fileRules.some(({ needsParse }) => needsParse);
    }
    get comparesApi() {
        return src_rules.API_RULE_LIST.some(({ id }) => Object.keys(src_rules.LEVEL_OF_IMPACT).some((impact) => this.apiLevelOf(id, impact) !== 'off'));
    }
    /** What a ruling comes to: a finding, a note that a comment silenced it, or nothing. */
    apply(project, { rule, path, line, column, message, key, ceiling, preexisting, fix, configuration }) {
        const severity = capped(this.levelOf(rule), preexisting ? 'notice' : ceiling);
        if (severity === 'off')
            return {};
        if ((0,pragmas/* isSuppressed */.Bx)(project.files.source(path), line, rule))
            return preexisting || !project.history ? {} : { note: suppressionNote(rule, path, line) };
        const finding = {
            rule,
            severity,
            path,
            line,
            column,
            message: (0,model_text/* truncate */.xv)(message, limits/* LIMITS */.b.messageLength),
            excerpt: excerptAt(project, path, line),
            fingerprint: (0,build_report/* fingerprintOf */.a)(rule, path, key),
            ...(preexisting && { preexisting }),
            fix,
            ...(configuration !== undefined && { configurations: [configuration] }),
        };
        return { finding };
    }
}

;// CONCATENATED MODULE: ./src/review/results/api-policy.ts







function accepts({ symbol, rule }, { suspicion, judgement }) {
    const matches = (name) => name === symbol ||
        (symbol.includes('*') &&
            !symbol.includes('operator') &&
            picomatch_default().isMatch(name, symbol.replace(/[^\w*:]/g, '\\$&'), { bash: true }));
    return ((0,finding/* isBreak */.kn)(judgement.impact) &&
        (rule ?? suspicion.rule) === suspicion.rule &&
        [suspicion.symbol, suspicion.fold?.symbol ?? ''].some(matches));
}
/** Places judged changes at the head and gives each its level. */
function applyApiPolicy(input, judged, { policy, labels, unreleased }) {
    const { head, base, plan } = input;
    const { config } = head.project;
    const notes = [];
    const { accept, 'accept-label': label } = config.settings;
    const isGuess = head.project.isPublicGuessed() || base.project.isPublicGuessed();
    const verdicts = judged.map((one) => {
        const { suspicion, judgement, dialect, header, headers } = one;
        const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion;
        const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path;
        const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line;
        const isLabelled = (0,finding/* isBreak */.kn)(judgement.impact) && labels?.includes(label);
        const isSilenced = (0,pragmas/* isSuppressed */.Bx)(head.project.files.source(path), line, rule);
        if (isSilenced)
            notes.push(suppressionNote(rule, path, line));
        const accepted = accept.find((entry) => accepts(entry, one))?.reason ??
            (isLabelled
                ? `the pull request is labelled ${(0,model_text/* code */.aY)(label)}`
                : isSilenced
                    ? 'a comment suppresses it'
                    : unreleased.get(one));
        const ceilings = [
            suspicion.ceiling,
            isGuess ? 'warning' : undefined,
            accepted === undefined ? undefined : 'notice',
        ];
        const advice = accepted === undefined
            ? judgement.impact === 'source'
                ? api_verdict/* BREAK_ADVICE */.V
                : ''
            : `Accepted: ${accepted.replace(/\.$/, '')}.`;
        return {
            rule,
            level: ceilings.reduce(capped, policy.apiLevelOf(rule, judgement.impact)),
            path,
            line,
            excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
            symbol,
            ...judgement,
            effect: `${judgement.effect} ${advice}`.trim(),
            before,
            after,
            accepted,
            configurations: dialect?.configuration ? [dialect.configuration.name] : [],
            what,
            cause,
            rank: [
                Number(dialect?.isCAsCpp === true),
                String(order).padStart(3, '0'),
                Number(header !== path),
                header,
                input.configurations.indexOf(dialect?.configuration),
            ].join(' '),
            headers,
            explains,
            explainedBy,
            fold,
        };
    });
    const rulings = accept.flatMap((entry, index) => {
        if (judged.some((one) => accepts(entry, one)))
            return [];
        const message = `No API break of this change matches the accepted symbol ${(0,model_text/* code */.aY)(entry.symbol)}. Remove the entry if it has served, or correct it.`;
        return [
            {
                rule: stage_rules/* unusedAcceptance */.qC.id,
                path: config.file ?? '',
                line: config.lineOf('accept', index),
                key: entry.symbol,
                message,
            },
        ];
    });
    return { verdicts, rulings, notes };
}

// EXTERNAL MODULE: ./src/rules/file/broken-guard.ts
var broken_guard = __webpack_require__(6085);
// EXTERNAL MODULE: ./src/rules/file/forward-declarable.ts
var forward_declarable = __webpack_require__(7535);
// EXTERNAL MODULE: ./src/rules/file/missing-guard.ts
var missing_guard = __webpack_require__(814);
// EXTERNAL MODULE: ./src/rules/file/unused-include.ts
var unused_include = __webpack_require__(4907);
;// CONCATENATED MODULE: ./src/review/stages/api/removed-header.ts








/** A public header that clients can no longer include by its old name. */
async function removedHeader(input, { path, basePath = path, involvement }) {
    const { project } = input.base;
    const now = input.head.project;
    const spelling = clientSpelling(project, basePath);
    const namesakes = now.files
        .endingIn(spelling ?? basePath.replace(/.*\//, ''))
        .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)));
    const isStillThere = namesakes.some((file) => (spelling === undefined ? now.isPublic(file) : clientSpelling(now, file) === spelling)) ||
        now.build.templateOf(basePath) !== undefined;
    if (!project.isPublic(basePath) || isStillThere || (0,header_parts.partRoleOf)(project, basePath))
        return [];
    const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`;
    const old = await (0,choose_dialect/* chooseDialect */.I)(input.base, basePath, (0,flags_dialects/* dialectsOf */.jy)(project, basePath));
    const isProved = (0,compile_alone/* compilesAlone */.y1)(old) && !(0,compile_alone/* isClean */.AG)(await input.head.compile({ fileFlags: old.fileFlags, source: `${include}\n` }));
    const what = `The public header ${(0,model_text/* code */.aY)(basePath)} was ${involvement === 'deleted' ? 'deleted' : `renamed to ${(0,model_text/* code */.aY)(path)}`}`;
    return [
        {
            suspicion: {
                rule: stage_rules/* headerRemoved */.qY.id,
                order: 0,
                symbol: spelling ?? basePath,
                what,
                cause: `header ${basePath}`,
                at: { side: 'head', path, line: 1 },
                before: include,
            },
            judgement: {
                impact: 'source',
                effect: 'Existing includes of it no longer compile.',
                ...(isProved && { witness: asWitness('', include) }),
            },
            header: path,
            headers: [path],
        },
    ];
}

// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(6853);
;// CONCATENATED MODULE: ./src/review/stages/lint/header-cost.ts





function includeChanges({ head, base }, path, basePath) {
    if (!base || basePath === undefined)
        return undefined;
    const writtenIn = ({ project }, file) => (0,collections/* unique */.Am)(project.files
        .includes(file)
        .filter(({ spelling }) => spelling)
        .map(source_file/* asWritten */.qm));
    const [before, after] = [writtenIn(base, basePath), writtenIn(head, path)];
    const added = after.filter((one) => !before.includes(one));
    const removed = before.filter((one) => !after.includes(one));
    return added.length + removed.length > 0
        ? { added, removed, kept: after.filter((one) => before.includes(one)) }
        : undefined;
}
const linesIn = (unit) => (0,collections/* sum */.cz)(unit.files.map(({ lines }) => lines));
/** A header's size on both sides, with the base's parse if that was at hand or had to be made. */
async function measure(input, { path, basePath }, { fileFlags, unit, compilesAlone }, known) {
    const { base, head, plan } = input;
    if (!unit || !compilesAlone)
        return {};
    const cost = {
        after: linesIn(unit),
        rebuilds: [...head.project.graph.reaching([path]).keys()].filter(model_paths/* isSource */.__).length,
    };
    if (!base || basePath === undefined)
        return { cost };
    // Where the same files are read, counting the lines of the changed ones is enough.
    const changed = unit.files.map((file) => file.path).filter((file) => plan.diff.byPath.has(file));
    if (!known &&
        changed.every((file) => plan.diff.byPath.get(file)?.status === 'modified' && !includeChanges(input, file, file))) {
        const codeLines = ({ project }) => (0,collections/* sum */.cz)(changed.map((file) => project.files
            .source(file)
            .bodyLines()
            .filter((line) => line.trim()).length));
        return { cost: { before: Math.max(0, cost.after - codeLines(head) + codeLines(base)), ...cost } };
    }
    const earlierUnit = known ?? (await (0,compile_alone/* parseAlone */.X4)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, fileFlags.dialect), {}));
    return earlierUnit && (0,compile_alone/* isClean */.AG)(earlierUnit)
        ? { cost: { before: linesIn(earlierUnit), ...cost }, earlierUnit }
        : { cost };
}

// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(7921);
// EXTERNAL MODULE: ./src/toolchain/clang/unit.ts
var clang_unit = __webpack_require__(6287);
;// CONCATENATED MODULE: ./src/review/stages/lint/inactive-lines.ts




/** "3", "5–9". */
function asRanges(lines) {
    const has = new Set(lines);
    return lines
        .filter((line) => !has.has(line - 1))
        .map((first) => {
        let last = first;
        while (has.has(last + 1))
            last++;
        return last === first ? `${first}` : `${first}–${last}`;
    });
}
/** Says which changed lines of a file no configuration compiled. */
function inactiveLinesNote(diff, files, path, compiledFiles) {
    const lines = diff.linesOf(path);
    const units = compiledFiles.flatMap(({ unit }) => unit ?? []);
    const file = files.source(path);
    if (!lines || units.length === 0)
        return undefined;
    const written = lines.added.filter((line) => file.codeLines()[line - 1]?.trim());
    // A removed line stood just above the line that follows it now.
    const changed = written.length > 0 ? written : lines.removed.map((line) => lines.toAfter(line) - 0.5);
    // A C header is compiled as C++ too, but not always parsed so.
    const hasUnparsedCpp = compiledFiles.some(({ fileFlags, unit }) => fileFlags.dialect.isCAsCpp === true && !unit);
    const isForCpp = (line) => file.branchesAt(line).some((branch) => (0,directives/* conditionOf */.rI)(branch).includes('__cplusplus'));
    const unseen = (0,collections/* unique */.Am)(changed
        .filter((line) => units.every((unit) => (0,clang_unit/* isInactive */.g)(unit, path, line)) && !(hasUnparsedCpp && isForCpp(line)))
        .map(Math.ceil));
    if (unseen.length === 0)
        return undefined;
    const [noun, verb] = unseen.length === 1 ? ['line', 'was'] : ['lines', 'were'];
    return `${path}: changed ${noun} ${(0,model_text/* listOf */.c3)(asRanges(unseen))} ${verb} inactive in every configuration, and so not compiled.`;
}

;// CONCATENATED MODULE: ./src/review/stages/lint/prove-fixes.ts



const compilesSomehow = async (side, file, { dialect }) => (0,compile_alone/* compilesAlone */.y1)(await (0,choose_dialect/* chooseDialect */.I)(side, file, (0,flags_dialects/* dialectsOf */.jy)(side.project, file, dialect.configuration)));
/** Compiles the fixes of one file together and, if that fails, one by one. */
async function proveFixes(head, fileFlags, drafts, checksOthers) {
    const results = new Map();
    if (drafts.length === 0)
        return results;
    const others = [...new Set(drafts.flatMap(({ fix }) => fix?.alsoCompile ?? []))];
    const outcome = await head.edited(drafts.flatMap(({ fix }) => fix?.edits ?? []), async (side) => {
        const own = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, fileFlags.file, fileFlags.dialect);
        if (!(0,compile_alone/* compilesAlone */.y1)(own))
            return 'failed';
        if (!checksOthers)
            return drafts.every(({ fix }) => fix?.edits.every(({ path }) => path === fileFlags.file)) ? 'proved' : 'own';
        const survives = async (file) => (await compilesSomehow(side, file, fileFlags)) || !(await compilesSomehow(head, file, fileFlags));
        return (await Promise.all(others.map(survives))).every(Boolean) ? 'proved' : 'own';
    });
    if (outcome === 'proved' || drafts.length === 1 || (outcome === 'own' && !checksOthers))
        return new Map(drafts.map((draft) => [draft, outcome]));
    for (const draft of drafts)
        for (const [one, result] of await proveFixes(head, fileFlags, [draft], checksOthers))
            results.set(one, result);
    return results;
}

;// CONCATENATED MODULE: ./src/review/stages/lint/run-rules.ts





/** In a larger audit, a fix is compiled only if the finding rests on it, or if it is to be applied. */
const LARGE_AUDIT = 50;
function factsOf({ project }, path, fileFlags, unit) {
    return {
        path,
        project,
        file: project.files.source(path),
        language: fileFlags.dialect.language.value,
        role: (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(project, path),
        unit,
    };
}
/** Runs the rules at the head, and at the base where that is needed to tell what is new. */
async function findCandidates(input, { path, basePath }, { fileFlags, unit, compilesAlone: isAlone }, earlierUnit) {
    const { base, head, plan } = input;
    const lines = plan.diff.linesOf(path);
    const earlier = base && basePath !== undefined && lines
        ? { path: basePath, file: base.project.files.source(basePath), lines, project: base.project }
        : undefined;
    const facts = { ...factsOf(head, path, fileFlags, isAlone ? unit : undefined), earlier, earlierUnit };
    const found = input.rules
        .filter((rule) => rule.coversSources ?? !(0,model_paths/* isSource */.__)(path))
        .flatMap((rule) => rule.check(facts).map((draft) => ({ rule, draft })));
    if (!base || !earlier)
        return found.map((one) => ({ ...one, preexisting: false }));
    // Adding lines cannot make an old line's use of a name new, which spares most changes a full parse of the base.
    const isPlainlyOld = ({ rule, draft }) => rule.needsParse === true && earlier.lines.removed.length === 0 && !earlier.lines.added.includes(draft.line);
    const open = found.filter((one) => !isPlainlyOld(one));
    const baseFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, earlier.path, fileFlags.dialect);
    const baseUnit = open.some(({ rule }) => rule.needsParse && rule.id !== 'include-cost')
        ? await (0,compile_alone/* parseAlone */.X4)(base, baseFlags, { bodies: true, usageOf: earlier.path })
        : undefined;
    const baseFacts = factsOf(base, earlier.path, baseFlags, (0,compile_alone/* isClean */.AG)(baseUnit) ? baseUnit : undefined);
    const oldKeys = new Map([...new Set(open.map(({ rule }) => rule))].map((rule) => [
        rule,
        rule.check(baseFacts).map(({ key }) => plan.diff.headPathOf(key)),
    ]));
    return found
        .map((one) => {
        const isUnknown = one.rule.needsParse === true && !baseFacts.unit;
        return {
            ...one,
            preexisting: isPlainlyOld(one) ||
                (isUnknown
                    ? !earlier.lines.added.includes(one.draft.line)
                    : (oldKeys.get(one.rule)?.includes(one.draft.key) ?? false)),
        };
    })
        .filter(({ rule, preexisting }) => !preexisting || rule.showsPreexisting);
}
/** What the rules that look at one file have to say, each claim and fix compiled first. */
async function runFileRules(input, planned, compiled, earlierUnit) {
    const { fileFlags } = compiled;
    const canCompile = compiled.compilesAlone === true || compiled.through !== undefined;
    const confirmed = [];
    for (const candidate of await findCandidates(input, planned, compiled, earlierUnit)) {
        const { confirmedBy, harmlessIf } = candidate.draft;
        if (confirmedBy &&
            canCompile &&
            !(0,compile_alone/* isClean */.AG)(await input.head.compile({ fileFlags, source: `${(0,file_flags/* includeLine */.vV)(fileFlags.file)}${confirmedBy}\n` })))
            continue;
        const isHarmless = harmlessIf !== undefined &&
            (await Promise.all(harmlessIf.map((file) => compilesSomehow(input.head, file, fileFlags)))).every(Boolean);
        confirmed.push(isHarmless ? { ...candidate, draft: { ...candidate.draft, ceiling: 'notice' } } : candidate);
    }
    const { provesAllFixes } = input;
    const isFrugal = !input.base && input.plan.all.size > LARGE_AUDIT && !provesAllFixes;
    const isWorthIt = !isFrugal || confirmed.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame);
    const toProve = confirmed.filter(({ draft, preexisting }) => draft.fix && canCompile && isWorthIt && (!preexisting || provesAllFixes));
    // With --fix, all fixes are compiled together against every includer afterwards.
    const proofs = await proveFixes(input.head, fileFlags, toProve.map(({ draft }) => draft), input.base !== undefined && !provesAllFixes);
    return confirmed.flatMap(({ rule, draft, preexisting }) => {
        const { fix, ...rest } = draft;
        const proof = proofs.get(draft);
        if (fix?.isProof && proof === 'failed')
            return [];
        const offered = proof === 'proved' || (proof === 'own' && provesAllFixes) ? fix : undefined;
        return {
            ...rest,
            rule: rule.id,
            path: draft.path ?? planned.path,
            preexisting,
            message: [draft.message, offered?.advice].filter(Boolean).join(' '),
            fix: offered && { edits: offered.edits },
        };
    });
}

;// CONCATENATED MODULE: ./src/review/review-file.ts















/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings) {
    const has = (rule) => rulings.some((ruling) => ruling.rule === rule);
    return rulings.filter(({ rule }) => !(rule === stage_rules/* notIdempotent */.b9.id && has(broken_guard/* brokenGuard */.Z.id)) && !(rule === missing_guard/* missingGuard */.E.id && has(stage_rules/* notIdempotent */.b9.id)));
}
/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes) {
    const isShared = ({ rule, key }) => passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key));
    return passes
        .flatMap(({ rulings }) => rulings)
        .filter((ruling) => ![unused_include/* unusedInclude */.b.id, forward_declarable/* forwardDeclarable */.F.id].includes(ruling.rule) || isShared(ruling));
}
function wantsFor({ policy, api, listing }, { path, involvement }) {
    const needsUsage = involvement !== 'affected' && !(0,model_paths/* isSource */.__)(path) && policy.needsParse;
    if (!needsUsage && !api && !listing)
        return undefined;
    return {
        bodies: needsUsage,
        usageOf: needsUsage ? path : undefined,
        declarations: (api ?? listing) !== undefined,
        docs: listing !== undefined,
    };
}
async function makePass(stages, planned, configuration) {
    const { path, involvement } = planned;
    const { compile, lint, api, policy } = stages;
    const compiledFiles = await compileFile(compile, planned, configuration, wantsFor(stages, planned));
    const [main] = compiledFiles;
    const comparisons = api
        ? await Promise.all(compiledFiles
            .filter((one) => one === main || one.unit)
            .map((one) => compareApi(api.input, planned, one, api.batch)))
        : [];
    const isTouched = involvement !== 'affected' && !compile.head.project.files.source(path).defect;
    const { cost, earlierUnit } = isTouched ? await measure(lint, planned, main, comparisons[0]?.earlierUnit) : {};
    const rulings = [
        ...compiledFiles.flatMap((one) => one.rulings),
        ...(isTouched ? await runFileRules(lint, planned, main, earlierUnit) : []),
    ];
    const told = withoutEchoes(rulings.filter(({ rule }) => policy.isOn(rule)));
    return {
        main,
        compiledFiles,
        comparisons,
        cost,
        rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
    };
}
function notesOn({ plan, head }, path, passes) {
    const compiledFiles = passes.flatMap((pass) => pass.compiledFiles);
    return [
        inactiveLinesNote(plan.diff, head.project.files, path, compiledFiles),
        ...passes.map(({ main: { skip, fileFlags, compilesAlone, parseProblem }, comparisons: [compared] }) => {
            const { configuration } = fileFlags.dialect;
            if (skip)
                return configuration && `Under ${configuration.name}, ${path} was skipped: it ${skip.reason}.`;
            if (compared?.problem)
                return `The API of ${path} was not compared: ${compared.problem}.`;
            return compilesAlone && parseProblem ? `The include rules could not look at ${path}: ${parseProblem}.` : undefined;
        }),
    ];
}
async function reviewContents(allStages, planned, known) {
    const { path } = planned;
    const stages = (0,header_parts.isEntryPoint)(allStages.compile.head.project, path) && !(0,model_paths/* isSource */.__)(path)
        ? allStages
        : { ...allStages, api: undefined, listing: undefined };
    const passes = [];
    for (const configuration of stages.configurations)
        passes.push(await makePass(stages, planned, configuration));
    const [first] = passes;
    const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined;
    const declarations = passes.map(({ comparisons }) => comparisons[0]?.declarations).find(collections/* isDefined */.O9);
    const result = {
        ...known,
        ...(skip && { status: 'skipped', reason: skip.reason, remedy: skip.remedy }),
        through: passes.find(({ main }) => main.through)?.main.through,
        ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
        cost: first?.cost,
    };
    const stale = first?.main.unit &&
        stages.listing?.check(path, { unit: first.main.unit, language: first.main.fileFlags.dialect.language.value });
    return {
        result,
        rulings: [...agreedOn(passes), ...(stale ?? [])],
        seenChanges: passes.flatMap(({ comparisons }) => comparisons.flatMap(({ changes }) => changes ?? [])),
        notes: notesOn(stages.compile, path, passes).filter(collections/* isDefined */.O9),
    };
}
/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }, result) {
    const through = head.project.files.find(result.path);
    const skipped = {
        status: 'skipped',
        reason: 'is a link that leads nowhere in the repository',
        remedy: 'Replace it by a file, or list it under `exclude`.',
    };
    return { result: through === undefined ? { ...result, ...skipped } : { ...result, through }, rulings: [] };
}
function strictRulings({ result, rulings }) {
    const { path, reason, remedy = '' } = result;
    const unmet = reason ??
        (result.interface === 'not-compared' && rulings.length === 0 ? 'could not have its API compared' : undefined);
    if (!unmet || (0,model_paths/* isSource */.__)(path) || rulings.some(({ rule }) => rule === stage_rules/* notChecked */.lb.id))
        return [];
    return [
        {
            rule: stage_rules/* notChecked */.lb.id,
            path,
            line: 1,
            key: '',
            message: `\`strict\` is on, and this header ${unmet}. ${remedy}`.trim(),
        },
    ];
}
/** Everything that the review has to say of one header or source file. */
async function reviewFile(stages, planned) {
    const input = stages.compile;
    const { path, basePath = path, involvement } = planned;
    const { project } = input.head;
    const isPublic = (involvement !== 'deleted' && project.isPublic(path)) ||
        (involvement !== 'added' && input.base?.project.isPublic(basePath) === true);
    const known = { path, status: 'checked', involvement, public: isPublic };
    const isGone = (involvement === 'deleted' || involvement === 'renamed') && !(0,model_paths/* isSource */.__)(basePath);
    const judged = isGone && stages.api ? await removedHeader(stages.api.input, planned) : [];
    const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? [];
    if (involvement === 'deleted')
        return { result: known, rulings: stale, judged };
    known.includes = includeChanges(input, path, planned.basePath);
    const outcome = project.files.links().has(path)
        ? reviewLink(input, known)
        : await reviewContents(stages, planned, known);
    // A source that the change touches is there for the order of its includes alone.
    const isOrderOnly = (0,model_paths/* isSource */.__)(path) && involvement !== 'affected';
    const rulings = outcome.rulings.filter(({ rule }) => !isOrderOnly || file/* FILE_RULES */.h.some(({ id }) => id === rule));
    return {
        ...outcome,
        judged,
        rulings: [...stale, ...rulings, ...(project.config.settings.strict ? strictRulings(outcome) : [])],
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/batched-base-parse.ts







const FEWEST = 3;
const MOST = 48;
const signatureOf = ({ options, prelude, dialect }) => JSON.stringify([
    dialect.language.value,
    dialect.configuration?.name,
    options.map(({ value }) => value),
    prelude.map(({ value }) => value),
]);
/**
 * Parses many headers of the base as one unit, which costs little more than one of them. Its declarations stand in for
 * a header's own parse only where the preprocessor provably took the same way, and only to show that nothing broke.
 */
class BatchedBaseParse {
    input;
    constructor(input) {
        this.input = input;
    }
    hasSameDirectives = (0,collections/* memoize */.Bj)((path) => {
        const change = this.input.plan.diff.byPath.get(path);
        const directivesOf = ({ project }) => project.files
            .source(path)
            .directives.map(({ name, argument }) => `${name} ${argument}`)
            .join('\n');
        return !change || (change.status === 'modified' && directivesOf(this.input.base) === directivesOf(this.input.head));
    });
    batches = (0,collections/* lazy */.RZ)(() => {
        const { head, plan, configurations } = this.input;
        const { project } = head;
        const headers = plan.headers.filter(({ path, basePath }) => basePath === path &&
            project.isPublic(path) &&
            !(0,header_parts.partRoleOf)(project, path) &&
            [...project.graph.reachFrom([path]).keys()].every(this.hasSameDirectives));
        const allFlags = headers.flatMap(({ path }) => configurations.flatMap((configuration) => (0,flags_dialects/* dialectsOf */.jy)(project, path, configuration)
            .slice(0, 1)
            .map((dialect) => (0,file_flags/* fileFlagsFor */.nf)(this.input.base.project, path, dialect))));
        const batches = new Map();
        for (const [signature, group] of (0,collections/* groupBy */.$z)(allFlags, signatureOf)) {
            for (let start = 0; group.length - start >= FEWEST; start += MOST) {
                const files = group.slice(start, start + MOST).map(({ file }) => file);
                const parse = (0,collections/* lazy */.RZ)(() => this.input.base.parse({ fileFlags: group[start], source: files.map(file_flags/* includeLine */.vV).join(''), alsoReads: files }, { declarations: true }));
                for (const file of files)
                    batches.set(`${file} ${signature}`, parse);
            }
        }
        return batches;
    });
    /** The base's unit for a header, cut out of a joint one by the files that the head read. */
    async unitFor(fileFlags, headUnit) {
        const joint = await this.batches().get(`${fileFlags.file} ${signatureOf(fileFlags)}`)?.();
        if (!joint?.declarations || !(0,compile_alone/* isClean */.AG)(joint))
            return undefined;
        const { diff } = this.input.plan;
        const read = new Map(joint.files.map((file) => [file.path, file]));
        const own = headUnit.files.filter(({ path }) => (0,model_paths/* isInTree */.mx)(path));
        const tookSameWay = own.every(({ path, inactive = [] }) => {
            const old = read
                .get(path)
                ?.inactive?.flat()
                .map((line) => diff.linesOf(path)?.toAfter(line) ?? line);
            return this.hasSameDirectives(path) && old?.join() === inactive.flat().join();
        });
        const isReached = new Set(own.map(({ path }) => path));
        // A name that two files declare is listed under only one, so its removal from the other would go unseen.
        const removedNames = new Set(own.flatMap(({ path }) => (diff.linesOf(path)?.removed ?? []).flatMap((line) => (0,model_text/* identifiersIn */.UX)(this.input.base.project.files.source(path).codeLines()[line - 1] ?? ''))));
        if (!tookSameWay || joint.declarations.some(({ path, name }) => !isReached.has(path) && removedNames.has(name)))
            return undefined;
        return {
            ...headUnit,
            files: headUnit.files.map((file) => ((0,model_paths/* isInTree */.mx)(file.path) ? (read.get(file.path) ?? file) : file)),
            declarations: joint.declarations.filter(({ path }) => isReached.has(path)),
        };
    }
}

// EXTERNAL MODULE: ./src/review/stages/api/check-snapshot.ts + 1 modules
var check_snapshot = __webpack_require__(5402);
;// CONCATENATED MODULE: ./src/review/pipeline.ts



















function namedPaths({ repository, change }, { paths = [], cwd }) {
    return paths.map((named) => {
        const inTree = (0,files/* treePath */.ON)(repository.root, external_node_path_default().resolve((0,files/* realPath */.Ye)(cwd), named));
        const isKnown = (0,files/* statOf */._N)(external_node_path_default().resolve(repository.root, inTree)) ??
            [change.head, change.base].some((tree) => [...(tree?.entries.keys() ?? [])].some((file) => `${file}/`.startsWith(`${inTree}/`)));
        if ((0,model_paths/* isInTree */.mx)(inTree) && isKnown)
            return inTree;
        throw new errors/* UsageError */.eb(`${named} is not in the repository.`, 'Name a file or folder inside it; compiler flags go after --.');
    });
}
/** A guess at how long a file takes: library headers weigh far more than the project's own. */
function weightOf({ graph }, { path: file }) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return (0,collections/* sum */.cz)([...new Set(edges.map(({ to, include }) => to ?? `<${include.spelling ?? ''}`))].map((name) => /^<[^.]*$/.test(name) ? 10 : 1));
}
async function toolsUsed(tools, configurations, wantsParser) {
    const compilers = await Promise.all(configurations.map(async (configuration) => (await tools.compilerFor({ configuration }).version()).name));
    const parser = wantsParser ? await tools.parserFor({ configuration: configurations[0] }) : undefined;
    const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).';
    return {
        compilers,
        libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
        incomplete: wantsParser && !parser ? `Only the compile checks ran: ${(0,errors/* messageOf */.bD)(tools.missingParser())} ${advice}` : undefined,
    };
}
async function reviewFiles(stages, jobs, onProgress) {
    const { head, plan } = stages.compile;
    const files = [...plan.headers, ...plan.sources];
    // One more file than there are cores keeps them busy while this process works on a result.
    const limit = (0,p_limit/* default */.A)(jobs + 1);
    const weights = new Map(files.map((file) => [file, weightOf(head.project, file)]));
    let done = 0;
    return limit
        .map(files.sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0)), async (file) => {
        const outcome = await reviewFile(stages, file);
        onProgress?.(++done, files.length, file.path);
        return outcome;
    })
        .finally(limit.clearQueue);
}
async function finishApi(workspace, { api, compile, policy }, outcomes, options) {
    if (!api)
        return { verdicts: [], rulings: [], notes: [] };
    const judged = [
        ...outcomes.flatMap((outcome) => outcome.judged ?? []),
        ...(await judgeChanges(api.input, outcomes.flatMap(({ seenChanges = [] }) => seenChanges))),
    ];
    const unreleased = await unreleasedBreaks(workspace, { ...compile, ...api.input }, judged, options.isCheckedOut);
    const result = applyApiPolicy(api.input, judged, { policy, labels: options.labels, unreleased: unreleased.reasons });
    return { ...result, notes: [...unreleased.notes, ...result.notes] };
}
function notesOnReach({ api, compile: { head, base, plan, provesAllFixes } }) {
    const notes = [...plan.notes];
    if (api && plan.all.size > 0 && head.project.isPublicGuessed())
        notes.push('Nothing says which headers are public, so this is a guess: all outside tests, examples and vendored code were compared, and API changes are at most warnings. Name them under `public`.');
    if (!base && plan.all.size > LARGE_AUDIT && !provesAllFixes)
        notes.push('In an audit this large, only some fixes are compiled and offered; `--fix` does them all.');
    return notes;
}
async function reviewPlan(workspace, plan, policy, options) {
    const { head, base, tools } = workspace;
    const configurations = (0,workspace_workspace.configurationsOf)(workspace);
    if (plan.headers.length + plan.sources.length > 0)
        await Promise.all([options.beforeWork?.(), tools.warmUp(configurations[0])]);
    const compile = { head, base, plan, provesAllFixes: options.provesAllFixes ?? false };
    const apiInput = base && policy.comparesApi ? { head, base, plan, configurations } : undefined;
    const stages = {
        compile,
        lint: { ...compile, rules: policy.fileRules },
        api: apiInput && { input: apiInput, batch: new BatchedBaseParse(apiInput) },
        listing: policy.isOn(stage_rules/* staleApiSnapshot */.aZ.id) ? await check_snapshot.SavedListing.read(workspace) : undefined,
        policy,
        configurations,
    };
    const outcomes = await reviewFiles(stages, tools.jobs, options.onProgress);
    const api = await finishApi(workspace, stages, outcomes, options);
    const applied = [...outcomes, api]
        .flatMap(({ rulings }) => rulings)
        .map((ruling) => policy.apply(head.project, ruling));
    const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !(0,model_paths/* isSource */.__)(file));
    const wantsParser = policy.needsParse || (apiInput !== undefined && headers.some((header) => header.public));
    const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted');
    return {
        headers,
        findings: applied.flatMap(({ finding }) => finding ?? []),
        apiVerdicts: api.verdicts,
        ...(hasCompiled ? await toolsUsed(tools, configurations, wantsParser) : { compilers: [] }),
        notes: [
            ...notesOnReach(stages),
            ...[...outcomes, api].flatMap(({ notes = [] }) => notes),
            ...applied.flatMap(({ note }) => note ?? []),
        ],
    };
}
async function review(scope, options) {
    const config = await (0,read_config.readConfig)(scope);
    const policy = new Policy(config);
    const paths = namedPaths(scope, options);
    const notes = await (0,read_config.looseningNotes)(scope, config);
    const names = config.settings.configurations.map(({ name }) => name);
    const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined };
    const withSources = policy.fileRules.some(({ coversSources }) => coversSources);
    const concerns = (file = '') => (0,model_paths/* mayBeHeader */.g8)(file) || (withSources && (0,model_paths/* isSource */.__)(file)) || file === config.file;
    if (!options.all && !scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath))) {
        return (0,build_report/* buildReport */.F)({ ...frame, headers: [], findings: [], apiVerdicts: [], compilers: [], notes });
    }
    return (0,workspace_workspace.withWorkspace)(scope, config, options, async (workspace) => {
        const plan = makePlan(workspace.head.project, { paths, shard: options.shard, withSources });
        const parts = await reviewPlan(workspace, plan, policy, options);
        return (0,build_report/* buildReport */.F)({ ...frame, ...parts, notes: [...notes, ...parts.notes] });
    });
}


/***/ }),

/***/ 9627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  looseningNotes: () => (/* binding */ looseningNotes),
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/config/config.ts
var config_config = __webpack_require__(9148);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(5090);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/project/config/load.ts






/** The parser and its libraries are loaded only for a project that has a configuration. */
const readConfigBytes = async (bytes, file, ruleIds) => (await Promise.all(/* import() */[__webpack_require__.e(311), __webpack_require__.e(407), __webpack_require__.e(993)]).then(__webpack_require__.bind(__webpack_require__, 3993))).parseConfig((0,files/* decode */.D4)(bytes), file, ruleIds);
/** Reads the work tree's copy, or the tree's where the work tree has none. */
async function loadConfig(tree, file, ruleIds) {
    if (file === undefined)
        return new config_config/* Config */.T();
    let bytes = (0,paths/* isInTree */.mx)(file) ? (0,git_tree/* readWorkFile */.sq)(tree.root, file) : external_node_fs_default().readFileSync(file);
    if (!bytes) {
        await tree.load([file]);
        bytes = tree.entries.get(file)?.isLink ? undefined : tree.read(file);
    }
    if (!bytes)
        throw new errors/* UsageError */.eb(`${file} is a link that leads out of the repository.`, 'Replace it by a regular file.');
    return readConfigBytes(bytes, file, ruleIds);
}

// EXTERNAL MODULE: ./src/project/config/location.ts
var config_location = __webpack_require__(9393);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/project/config/relaxed-settings.ts



const rank = (level) => [...finding/* SEVERITIES */.oC, 'off'].indexOf(level);
/** Settings that decide what is looked at, so that any new value may hide something. */
const DECISIVE = [
    'public',
    'flags',
    'language',
    'prelude',
    'compiler',
    'compile-commands',
    'paths',
    'released',
    'accept-label',
    'api-snapshot',
];
/** The ways in which new settings let more pass than the old ones. */
function loosenings(before, after, defaultLevel) {
    const gained = (old, now) => now.filter((item) => !old.some((other) => (0,external_node_util_.isDeepStrictEqual)(item, other)));
    return [
        ...Object.keys({ ...before.rules, ...after.rules }).flatMap((id) => {
            const [old, now] = [before.rules[id] ?? defaultLevel(id), after.rules[id] ?? defaultLevel(id)];
            return rank(now) > rank(old) ? `${(0,model_text/* code */.aY)(id)} goes from ${old} to ${now}` : [];
        }),
        ...gained(before.exclude, after.exclude).map((glob) => `${(0,model_text/* code */.aY)(glob)} is excluded`),
        ...gained(before.accept, after.accept).map(({ symbol }) => `a break of ${(0,model_text/* code */.aY)(symbol)} is accepted`),
        ...gained(before.includes.ignore, after.includes.ignore).map((glob) => `includes of ${(0,model_text/* code */.aY)(glob)} are ignored`),
        ...gained(after.configurations, before.configurations).map(({ name }) => `the configuration ${(0,model_text/* code */.aY)(name)} is dropped or altered`),
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts
var rules = __webpack_require__(5755);
;// CONCATENATED MODULE: ./src/review/read-config.ts








const readConfig = ({ change, configFile }) => loadConfig(change.head, configFile, rules.RULE_KEYS);
/** Says so when the change itself relaxes the rules that it is judged by. */
async function looseningNotes({ change, configFile }, config) {
    const changed = change.files.find((file) => configFile === undefined ? (0,paths/* baseName */.Fl)(file.path) === config_location/* CONFIG_FILE */.g : file.path === configFile);
    if (!changed || !change.base)
        return [];
    await change.base.load([changed.path]);
    // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
    const before = await readConfigBytes(change.base.read(changed.path) ?? Buffer.alloc(0), changed.path, rules.RULE_KEYS).catch(() => new config_config/* Config */.T());
    const found = loosenings(before.settings, config.settings, rules.defaultLevelOf);
    return found.length > 0
        ? [`${report/* LOOSENING_PREFIX */.QH} ${changed.path}, and was checked with the new settings: ${(0,model_text/* listOf */.c3)(found, 12)}.`]
        : [];
}


/***/ }),

/***/ 8822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport),
  a: () => (/* binding */ fingerprintOf)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/review/results/consolidate.ts



const gravity = ({ impact, witness, level }) => -finding/* IMPACTS */.wD.indexOf(impact) * 10 - [...finding/* SEVERITIES */.oC, 'off'].indexOf(level) * 2 + (witness ? 1 : 0);
function worstOf(group) {
    const worst = (0,collections/* best */.bE)(group, gravity) ?? group[0];
    const configurations = (0,collections/* unique */.Am)(group.filter(({ impact }) => impact === worst.impact).flatMap((verdict) => verdict.configurations ?? []));
    return { ...worst, configurations, headers: (0,collections/* unique */.Am)(group.flatMap(({ headers }) => headers)) };
}
function foldUp(group) {
    if (!group[0].fold || group.length <= group[0].fold.most)
        return group;
    group.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path) || a.line - b.line);
    const worst = worstOf(group);
    const { key, symbol, what } = worst.fold ?? group[0].fold;
    const names = (0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(group.map((verdict) => (0,model_text/* code */.aY)(verdict.symbol))), 5);
    return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }];
}
/** One cause, one finding. */
function consolidate(verdicts) {
    const ranked = [...verdicts].sort((a, b) => (0,collections/* compareText */.n6)(a.rank, b.rank));
    const distinct = [...(0,collections/* groupBy */.$z)(ranked, ({ cause }) => cause).values()].map(worstOf);
    const explanations = (0,collections/* groupBy */.$z)(distinct
        .filter(({ impact }) => impact === 'source')
        .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))), ({ tag }) => tag);
    const isExplained = (verdict) => (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict));
    const folds = (0,collections/* groupBy */.$z)(distinct.filter((verdict) => !isExplained(verdict)), (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''}` : verdict));
    return [...folds.values()].flatMap(foldUp);
}

;// CONCATENATED MODULE: ./src/review/results/build-report.ts






const fingerprintOf = (...parts) => (0,files/* digest */.br)(parts.join('\0')).slice(0, 32);
function toFinding({ level, what, effect, cause, rule, path, line, excerpt, symbol, impact, before, after, witness, accepted, configurations, }) {
    if (level === 'off')
        return [];
    const message = (0,model_text/* truncate */.xv)(`${what}. ${effect}`.trim(), limits/* LIMITS */.b.messageLength);
    return [
        {
            rule,
            severity: level,
            path,
            line,
            message,
            excerpt,
            fingerprint: fingerprintOf(rule, cause),
            symbol,
            impact,
            before,
            after,
            witness,
            accepted,
            configurations,
        },
    ];
}
/** Joins what several configurations found alike, and says where a finding holds under only some. */
function joinConfigurations(findings, all) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ fingerprint }) => fingerprint).values()].map((group) => {
        const worst = (0,collections/* best */.bE)(group, ({ severity }) => -finding/* SEVERITIES */.oC.indexOf(severity)) ?? group[0];
        const holding = all.filter((name) => group.some(({ configurations, severity }) => severity === worst.severity && configurations?.includes(name)));
        if (holding.length === 0)
            return { ...worst, configurations: undefined };
        const suffix = ` Holds under ${(0,model_text/* listOf */.c3)(holding, Infinity)}${holding.length < all.length ? ' only' : ''}.`;
        return {
            ...worst,
            configurations: holding,
            message: worst.message.endsWith(suffix) ? worst.message : worst.message + suffix,
        };
    });
}
function bumpOf(headers, verdicts) {
    if (verdicts.some(({ impact }) => (0,finding/* isBreak */.kn)(impact)))
        return 'major';
    if (verdicts.some(({ impact }) => impact === 'addition'))
        return 'minor';
    return headers.some((header) => header.public && header.involvement !== 'audited') ? 'patch' : 'none';
}
const worstFirst = (a, b) => finding/* SEVERITIES */.oC.indexOf(a.severity) - finding/* SEVERITIES */.oC.indexOf(b.severity) ||
    Number(a.preexisting ?? false) - Number(b.preexisting ?? false) ||
    (0,collections/* compareText */.n6)(a.path, b.path) ||
    a.line - b.line ||
    (0,collections/* compareText */.n6)(a.rule + a.message, b.rule + b.message);
function buildReport({ apiVerdicts, findings: others, headers, notes, shard, ...facts }) {
    const verdicts = consolidate(apiVerdicts);
    const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers));
    const findings = joinConfigurations([...others, ...verdicts.flatMap(toFinding)], facts.configurations ?? []).sort(worstFirst);
    const report = {
        schemaVersion: 1,
        verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
        bump: bumpOf(headers, verdicts),
        headers: headers
            .map((header) => (changed.has(header.path) ? { ...header, interface: 'changed' } : header))
            .sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)),
        findings,
        ...facts,
        compilers: (0,collections/* unique */.Am)(facts.compilers).sort(),
        notes: (0,collections/* unique */.Am)(notes).sort(),
        ...(shard && { shard, apiVerdicts }),
    };
    // Without the keys whose value is undefined, a report equals its own JSON.
    return JSON.parse(JSON.stringify(report));
}


/***/ }),

/***/ 6287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ }),

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
