export const id = 1780;
export const ids = [1780];
export const modules = {

/***/ 44621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ includeFolderOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const isIncludeFolder = (name) => /^include$/i.test(name);
/** The `include` folder that holds a file. */
function includeFolderOf(path) {
    const folders = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path).split('/');
    const index = folders.findLastIndex(isIncludeFolder);
    return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}


/***/ }),

/***/ 81847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseHunks),
/* harmony export */   H: () => (/* binding */ LineMap)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61318);

const MAX_EDITS = 4000;
/** The lines that the other version has too, each with its index. */
function sharedWith(lines, others) {
    const known = new Set(others);
    const indexes = lines.flatMap((text, index) => (known.has(text) ? index : []));
    return { texts: lines.filter((text) => known.has(text)), indexes };
}
/** The old and new index of each line that stays. The search is quadratic in the edits, so it skips the evident ones. */
function keptLines(before, after) {
    const [old, now] = [sharedWith(before, after), sharedWith(after, before)];
    const kept = [];
    let [inOld, inNew] = [0, 0];
    for (const { added, removed, count } of (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(old.texts, now.texts, { maxEditLength: MAX_EDITS }) ?? []) {
        if (added)
            inNew += count;
        else if (removed)
            inOld += count;
        else
            for (let step = 0; step < count; step++)
                kept.push([old.indexes[inOld++] ?? 0, now.indexes[inNew++] ?? 0]);
    }
    return kept;
}
/** How the lines of a file correspond between two versions. Lines count from 1. */
class LineMap {
    removed = [];
    added = [];
    forward = [];
    lastLine;
    constructor(before, after) {
        this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0));
        const nextLine = () => this.forward.length - this.removed.length + this.added.length + 1;
        for (const [old, now] of [...keptLines(before, after), [before.length, after.length]]) {
            while (this.forward.length < old)
                this.removed.push(this.forward.push(nextLine()));
            while (nextLine() <= now)
                this.added.push(nextLine());
            if (old < before.length)
                this.forward.push(nextLine());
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

/***/ 98193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 52621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 39148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Config)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _defaults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42976);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67079);



class Config {
    settings;
    file;
    lineOf;
    folder;
    constructor(settings = _defaults_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULTS */ .z, file, 
    /** The line of a key in the file. */
    lineOf = () => 1, 
    /** Paths and globs in the settings start here. */
    folder = '') {
        this.settings = settings;
        this.file = file;
        this.lineOf = lineOf;
        this.folder = folder;
    }
    matcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(globs, this.folder));
    /** For globs of includes, which match a spelling or a path from the root. */
    includeMatcher = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((globs) => (0,_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(globs.map((glob) => glob.replace(/(?<=^!?)[<"]|[>"]$/g, ''))));
    isExcluded(path) {
        return this.matcher(this.settings.exclude)(path) || this.entriesFor(path).some(({ exclude }) => exclude);
    }
    entriesFor(path) {
        return this.settings.paths.filter(({ match }) => this.matcher(match)(path));
    }
    forPath(path) {
        const layers = [this.settings, ...this.entriesFor(path)];
        return {
            flags: layers.flatMap(({ flags }) => flags),
            language: layers.findLast(({ language }) => language)?.language,
            prelude: layers.flatMap(({ prelude }) => prelude),
        };
    }
}


/***/ }),

/***/ 42976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ INCLUDE_GROUPS),
/* harmony export */   z: () => (/* binding */ DEFAULTS)
/* harmony export */ });
const INCLUDE_GROUPS = ['own', 'project', 'third-party', 'c++', 'c'];
/** What the schema makes of an empty configuration. Kept apart, so that a run without one need not load zod. */
const DEFAULTS = {
    exclude: [],
    rules: {},
    strict: false,
    flags: [],
    prelude: [],
    paths: [],
    configurations: [],
    timeout: 60,
    'max-dependents': Infinity,
    clients: [],
    accept: [],
    'accept-label': 'api-break',
    'api-snapshot': 'headerproof.api',
    includes: {
        ignore: [],
        first: ['**/{pch,stdafx,precomp*,config,*[-_]config}.{h,hpp}'],
        order: [...INCLUDE_GROUPS],
        'cost-threshold': 2000,
    },
};


/***/ }),

/***/ 44174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ editedFiles)
/* harmony export */ });
/* unused harmony export applyEdits */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);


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

/***/ 25357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ MEANING),
  H: () => (/* binding */ changeOfMeaning)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
// EXTERNAL MODULE: ./src/project/stdlib/reserved-names.ts
var reserved_names = __webpack_require__(9661);
;// CONCATENATED MODULE: ./src/project/includes/lost-customisations.ts


/** libclang does not show these. */
const VARIABLE_SPECIALISATION = /\btemplate\s*<[^;{}]{0,200}>[\w\s:*&]{1,100}\b(\w+)\s*<[^;{}]{1,200}>(?=\s*[={])/g;
const isSpecialisation = (declaration) => (declaration.kind === 'record' && declaration.isSpecialisation === true) ||
    (declaration.kind === 'function' && declaration.specialisation !== undefined) ||
    /^template ?<>/.test(declaration.text);
const isType = ({ kind }) => kind === 'record' || kind === 'enum';
const signatureOf = ({ parameters }) => parameters.map(({ type }) => type.canonical).join(' ');
const variableSpecialisationsIn = (file) => [...file.body().matchAll(VARIABLE_SPECIALISATION)].map(([text, name = '']) => ({
    name,
    text: text.replace(/\s+/g, ' '),
}));
/** The text of a lost specialisation, overload or operator that code which remains could have picked. */
function lostCustomisation(loss) {
    const remaining = (0,collections/* groupBy */.$z)(loss.remaining, ({ name }) => name);
    const primaries = loss.declarations.filter((one) => !isSpecialisation(one));
    const goneTypes = new Set(primaries.filter((one) => isType(one) && !remaining.has(one.name)).map(({ name }) => name));
    const goneTemplates = new Set(primaries
        .filter(({ template, kind, name }) => (template !== undefined || kind === 'variable-template') && !remaining.has(name))
        .map(({ name }) => name));
    const namesGoneType = (text) => (0,model_text/* identifiersIn */.UX)(text).some((name) => goneTypes.has(name));
    const namesKeptType = (text) => (0,model_text/* identifiersIn */.UX)(text).some((name) => remaining.get(name)?.some(isType));
    const canStillApply = ({ name, text }) => !goneTemplates.has(name) && !namesGoneType(text);
    const canBePicked = (lost) => {
        const signature = signatureOf(lost);
        const rivals = remaining.get(lost.name)?.filter((one) => one.kind === 'function') ?? [];
        const isDeclaredAgain = rivals.some((one) => one.qualified === lost.qualified && signatureOf(one) === signature);
        if (isDeclaredAgain || namesGoneType(signature))
            return false;
        if (/^operator\b/.test(lost.name))
            return namesKeptType(signature);
        if (rivals.some(({ qualified }) => qualified === lost.qualified))
            return true;
        // A template that remains may find it by the namespace of its argument.
        return (namesKeptType(signature) &&
            loss.remainingFiles.some((file) => file.code.includes('template') && file.identifiers().has(lost.name)));
    };
    const specialisations = [
        ...loss.declarations.filter(isSpecialisation),
        ...loss.files.flatMap(variableSpecialisationsIn),
    ];
    const found = specialisations.find(canStillApply) ?? primaries.find((one) => one.kind === 'function' && canBePicked(one));
    return found?.text;
}

;// CONCATENATED MODULE: ./src/project/includes/meaning.ts









/** What a parse must give for its meaning to be compared. */
const MEANING = { declarations: true, bodies: true };
/** What decides the code that a compiler makes of a declaration. */
const TELLING = `kind qualified canonical type result parameters value size alignment offset bitWidth body members
  enumerators underlying`.split(/\s+/);
const essenceOf = (declaration) => JSON.stringify(declaration, TELLING);
const pathsIn = ({ files }) => new Set(files.map(({ path }) => path));
function newError(before, after) {
    const old = new Set(before.errors.map(diagnostics/* gistOf */.vs));
    return after.errors.find((error) => !old.has((0,diagnostics/* gistOf */.vs)(error)))?.message;
}
/** Each conditional branch of a file, with whether it is taken. */
function branchesIn({ project, unit }, path) {
    const file = project.files.source(path);
    const inactive = unit.files.find((read) => read.path === path)?.inactive ?? [];
    return file.directives
        .filter((directive) => (0,directives/* opensBranch */.it)(directive) && directive !== file.guard().opening)
        .map((branch) => ({
        branch,
        isTaken: !inactive.some(([first, last]) => first <= branch.line && branch.line < last),
    }));
}
function flippedConditional(before, after, kept) {
    for (const path of kept) {
        const [was, now] = [branchesIn(before, path), branchesIn(after, path)];
        const flipped = was.length === now.length && was.find(({ isTaken }, index) => isTaken !== now[index]?.isTaken);
        if (flipped)
            return `the conditional at ${path}:${flipped.branch.line} goes the other way`;
    }
    return undefined;
}
const namesTestedIn = (0,collections/* memoize */.Bj)((outsideFile) => {
    // A made-up header of an earlier run is gone.
    const text = (0,files/* isFile */.fo)(outsideFile) ? external_node_fs_default().readFileSync(outsideFile, 'latin1') : '';
    const conditions = text.match(/^[ \t]*#[ \t]*(?:el)?if(?:.*\\\r?\n)*.*/gm) ?? [];
    return new Set((0,model_text/* identifiersIn */.UX)(conditions.join(' ')));
});
function macrosDefinedIn({ files }, paths) {
    const definitions = paths.flatMap((path) => {
        const file = files.source(path);
        return file.directives.filter((directive) => directive.name === 'define' && directive !== file.guard().definition);
    });
    // Every library supplies `__has_feature` and its like for the compilers that lack them.
    return definitions.map(directives/* macroNameOf */.bh).filter((name) => !name.startsWith('__has_'));
}
/** A macro that tells the system's or another library's headers what to declare, here or on another platform. */
function lostSwitch(before, after, lost) {
    const outside = after.unit.files.map(({ path }) => path).filter((path) => !(0,paths/* isInTree */.mx)(path));
    const isTested = (name) => outside.some((path) => namesTestedIn(path).has(name));
    const active = new Set(before.unit.declarations?.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
    const name = macrosDefinedIn(before.project, lost).find((one) => (0,reserved_names/* selectsFeatures */.PL)(one) || (active.has(one) && isTested(one)));
    return name && `${(0,model_text/* code */.aY)(name)} is no longer defined for the system's headers`;
}
function alteredDeclaration({ files }, kept, after) {
    const now = new Set(after.map(essenceOf));
    const isGuard = ({ path, line }) => files.source(path).guard().definition?.line === line;
    const altered = kept.find((declaration) => !isGuard(declaration) && !now.has(essenceOf(declaration)));
    return altered && `${(0,model_text/* code */.aY)(altered.qualified)} is no longer the same`;
}
function lostChoice(loss) {
    const text = lostCustomisation(loss);
    return text && `${(0,model_text/* code */.aY)(text)} is lost, which code picks without naming it`;
}
/** A prototype that is gone may have given the function C linkage. */
function alteredSymbol(before, after) {
    const functionsIn = (declarations) => declarations.filter((one) => one.kind === 'function').filter(({ symbol }) => symbol);
    const old = (0,collections/* groupBy */.$z)(functionsIn(before), ({ qualified }) => qualified);
    const altered = functionsIn(after).find(({ qualified, symbol, path }) => (0,paths/* isSource */.__)(path) && old.get(qualified)?.every((one) => one.symbol !== symbol));
    return altered && `${(0,model_text/* code */.aY)(altered.qualified)} gets another symbol`;
}
/** An object that every including file constructs at start-up, as libraries do to register something. */
function lostInitialiser(lost) {
    const runsCode = ({ type, text, value, isConstexpr }) => {
        if (isConstexpr === true || /^-?\d/.test(value ?? '') || /^extern\b| = \{/.test(text))
            return false;
        return type.category === 'record' || / = .*\w\(/.test(text);
    };
    const found = lost.find((one) => one.kind === 'variable' && runsCode(one));
    return found && `${(0,model_text/* code */.aY)(found.qualified)} is no longer initialised at start-up`;
}
/**
 * How a file differs once includes were added, removed or moved, beyond the names that it no longer reads. Undefined if
 * its conditionals, declarations, layouts, constants, specialisations and overloads are as they were.
 */
function changeOfMeaning(file, before, after) {
    const stillRead = pathsIn(after.unit).add(file);
    const read = [...pathsIn(before.unit)].filter(paths/* isInTree */.mx);
    const kept = read.filter((path) => stillRead.has(path));
    const lostFiles = read.filter((path) => !stillRead.has(path));
    const declarations = before.unit.declarations ?? [];
    const lost = declarations.filter(({ path }) => !stillRead.has(path));
    return (newError(before.unit, after.unit) ??
        flippedConditional(before, after, kept) ??
        lostSwitch(before, after, lostFiles) ??
        alteredDeclaration(before.project, declarations.filter(({ path }) => stillRead.has(path)), after.unit.declarations ?? []) ??
        alteredSymbol(declarations, after.unit.declarations ?? []) ??
        lostChoice({
            declarations: lost,
            files: lostFiles.map((path) => before.project.files.source(path)),
            remaining: after.unit.declarations ?? [],
            remainingFiles: kept.map((path) => after.project.files.source(path)),
        }) ??
        lostInitialiser(lost));
}


/***/ }),

/***/ 79693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 71 modules
var workspace_workspace = __webpack_require__(57047);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(25343);
// EXTERNAL MODULE: ./src/system/interrupt.ts
var interrupt = __webpack_require__(78550);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(42831);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/git/base.ts + 1 modules
var base = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/git/change.ts + 2 modules
var change = __webpack_require__(65247);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(56363);
// EXTERNAL MODULE: ./src/compile/diagnose/missing-includes.ts
var missing_includes = __webpack_require__(15130);
// EXTERNAL MODULE: ./src/compile/diagnose/past-missing.ts + 3 modules
var past_missing = __webpack_require__(3250);
// EXTERNAL MODULE: ./src/compile/diagnose/skips.ts
var skips = __webpack_require__(14886);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var flags_dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/project/build/build-paths.ts
var build_paths = __webpack_require__(54947);
;// CONCATENATED MODULE: ./src/review/plan/same-meaning.ts

/** The comments that rules read. */
const PRAGMA_COMMENT = /IWYU|headerproof/;
/** The code of a file, with those comments in their places. */
function withPragmas(file) {
    if (!PRAGMA_COMMENT.test(file.text))
        return '';
    return file
        .lines()
        .map((line, index) => (PRAGMA_COMMENT.test(line) ? line : (file.codeLines()[index] ?? '')).trim())
        .filter(Boolean)
        .join('\n');
}
/** Whether only comments and layout changed in a header and in all that it reads, so that the base is not worth parsing. */
function meansTheSame({ head, base, plan: { diff, impact } }, header) {
    const isCosmetic = (path) => {
        const change = diff.byPath.get(path);
        if (!change)
            return true;
        if (!base || change.status !== 'modified' || diff.isSubstantial(change))
            return false;
        return withPragmas(base.project.files.source(path)) === withPragmas(head.project.files.source(path));
    };
    return (impact?.needsOwnCompile(header) === false &&
        ![...diff.byPath.keys()].some((path) => (0,build_paths/* mayAffectBuild */.R)(path) || path.endsWith('.def')) &&
        [...head.project.graph.reachFrom([header]).keys()].every(isCosmetic));
}

// EXTERNAL MODULE: ./src/review/stages/api/run-rules.ts + 12 modules
var run_rules = __webpack_require__(48301);
;// CONCATENATED MODULE: ./src/review/stages/api/compare-api.ts










const EMPTY = { errors: [], files: [], inclusions: [], declarations: [] };
/** What a header leaves unfinished is noticed only in the file that includes it. */
const problemAtBase = (unit) => `at the base, ${((0,compile_alone/* problemOf */.Zw)(unit) ?? '').replace(new RegExp(`${diagnostic/* PROBE_FILE */.Y}:\\d+`), 'the end of the header')}`;
async function parseBaseWithUsage({ base }, path, dialect) {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, path, dialect);
    const unit = await (0,compile_alone/* parseAlone */.X4)(base, fileFlags, { bodies: true, usageOf: path, declarations: true });
    return (0,compile_alone/* isClean */.AG)(unit) ? { fileFlags, unit, borrowed: [] } : undefined;
}
/** A clean parse of the base, with the includes that either side lacks ahead of it. */
async function parseBase(input, path, dialect, borrowed) {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(input.base.project, path, dialect, borrowed);
    const unit = await (0,compile_alone/* parseAlone */.X4)(input.base, fileFlags, { declarations: true });
    if (!unit || unit.errors.length === 0)
        return { fileFlags, unit, borrowed };
    const { errors } = await (0,compile_alone/* compileAlone */.H7)(input.base, fileFlags);
    const { needs, remaining } = (0,missing_includes/* missingIncludeIn */.gU)(errors)
        ? { needs: [], remaining: errors }
        : await (0,find_needed_includes/* findNeededIncludes */.sK)(input.base, path, dialect, errors, borrowed);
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
    const look = (old, now, readAs = compiled.fileFlags) => (0,run_rules/* suspicionsOf */.QD)({ project: input.base.project, header: basePath ?? path, unit: old }, { project: head.project, header: path, unit: now }, readAs, (file) => plan.diff.headPathOf(file));
    const countIn = ({ compared }) => (0,run_rules/* declarationsOf */.RK)(head.project, path, compared);
    const isNew = basePath === undefined || !input.base.project.isPublic(basePath);
    if (!isNew && basePath === path && meansTheSame(input, path)) {
        const same = { project: head.project, header: path, unit };
        return { declarations: countIn(await (0,run_rules/* suspicionsOf */.QD)(same, same, compiled.fileFlags, (file) => file)) };
    }
    const batched = isNew ? EMPTY : borrowed.length === 0 ? await batch?.unitFor(compiled.fileFlags, unit) : undefined;
    const glance = batched && (await look(batched, unit));
    if (glance &&
        (isNew ||
            glance.suspicions.every(({ unproved, at }) => unproved === 'addition' && plan.diff.isAdded(at.path, at.line)))) {
        const changes = { header: path, head: compiled.fileFlags, suspicions: glance.suspicions };
        return { changes, declarations: countIn(glance), earlierUnit: isNew ? undefined : batched };
    }
    // Where lines were removed, the include rules will want the base's references, and one parse can give both.
    const servesLint = unit.usage !== undefined && (plan.diff.linesOf(path)?.removed.length ?? 0) > 0;
    let old = (servesLint ? await parseBaseWithUsage(input, basePath ?? path, dialect) : undefined) ??
        (await parseBase(input, basePath ?? path, dialect, borrowed));
    // The base may need a newer standard than the head; both are then read with that one.
    const choice = old.unit?.errors.length
        ? await (0,past_missing/* chooseDialectPastMissing */.Y)(input.base, old.fileFlags.file, (0,flags_dialects/* dialectsOf */.jy)(input.base.project, old.fileFlags.file, dialect.configuration))
        : undefined;
    if (choice && (0,compile_alone/* compilesAlone */.y1)(choice))
        old = await parseBase(input, old.fileFlags.file, choice.fileFlags.dialect, borrowed);
    if (!old.unit || !(0,compile_alone/* isClean */.AG)(old.unit))
        return { problem: old.unit && problemAtBase(old.unit) };
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(head.project, path, old.fileFlags.dialect, old.borrowed);
    // The borrowed includes would otherwise look like declarations that one side lacks.
    if (fileFlags.dialect !== dialect ||
        old.borrowed.some((header) => !header.startsWith('<') && !borrowed.includes(header)))
        unit = await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, { declarations: true });
    if (!unit || !(0,compile_alone/* isClean */.AG)(unit))
        return { problem: (0,compile_alone/* problemOf */.Zw)(unit) };
    const seen = await look(old.unit, unit, fileFlags);
    const changes = { header: path, base: old.fileFlags, head: fileFlags, suspicions: seen.suspicions };
    const [lacking] = dialect.standIns ? [] : (fileFlags.dialect.standIns?.headers ?? []);
    const gaps = lacking === undefined ? [] : [(0,skips/* librarySkip */.td)(lacking)];
    return { changes, declarations: countIn(seen), gaps, earlierUnit: old.borrowed.length === 0 ? old.unit : undefined };
}

// EXTERNAL MODULE: ./src/project/stdlib/standard-symbols.ts + 2 modules
var standard_symbols = __webpack_require__(93267);
// EXTERNAL MODULE: ./src/api/surface/sample-types.ts
var sample_types = __webpack_require__(49108);
;// CONCATENATED MODULE: ./src/api/probes/witness.ts



/** Includes for the standard names in some code. They come first, so that it neither leans on the library's nor meets its macros. */
function includesFor(codes) {
    const names = (0,collections/* unique */.Am)(codes.flatMap((code) => code.match(/\bstd::\w+/g) ?? []));
    return (0,collections/* unique */.Am)(names.flatMap((name) => (0,standard_symbols/* standardHeadersOf */.RX)(name, 'c++').slice(0, 1)))
        .sort()
        .map((header) => `#include <${header}>\n`);
}
/** A probe after the sample types that it names. */
function withSamples(code) {
    const named = (0,collections/* unique */.Am)(code.match(/\bWitness\w+/g) ?? []);
    return [...named.flatMap((name) => sample_types/* SAMPLE_DECLARATIONS */.rb[name] ?? []), code].join('\n');
}
/** A probe as a file of its own. */
const asWitness = (include, code) => `${includesFor([code]).join('')}${include}${withSamples(code)}\n`;

;// CONCATENATED MODULE: ./src/api/diff/verdicts.ts



const EFFECTS = {
    source: 'Code that uses it no longer compiles.',
    abi: 'Programs built against the old header must be rebuilt.',
    behavior: '',
    addition: '',
};
function judgeBroken(suspicion, broken, include) {
    const { broken: impact = 'source', softening } = suspicion;
    if (impact !== 'source')
        return { impact, effect: EFFECTS[impact], softening };
    const [{ code, rarity }] = broken;
    return {
        impact,
        effect: `Existing ${(0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(broken.map(({ stands }) => stands)))} no longer compile.`,
        witness: asWitness(include, code),
        softening: softening ?? (rarity === undefined ? undefined : { to: 'warning', because: rarity }),
    };
}
/** What a suspicion amounts to, given how its probes fared. */
function judge(suspicion, evidence, include) {
    const { softening, unproved, broken: worst = 'source' } = suspicion;
    const [witness, ...others] = evidence.broken;
    if (witness)
        return judgeBroken(suspicion, [witness, ...others], include);
    if (evidence.undecided && !suspicion.isSearch)
        return { impact: worst, effect: 'The compiler gave no verdict on client code, so the worst is assumed.', softening };
    const isIntact = evidence.intact === 'surely' || (evidence.intact === 'likely' && unproved !== 'source');
    const impact = isIntact ? suspicion.intact : unproved;
    if (!impact)
        return undefined;
    if (isIntact && impact === 'abi')
        return { impact, effect: `Client code still compiles. ${EFFECTS.abi}`, softening };
    const isUntried = impact === 'behavior' && !isIntact && worst === 'source' && suspicion.probes !== undefined;
    const effect = isUntried ? 'No client code could be made to show whether this breaks anyone.' : EFFECTS[impact];
    return { impact, effect: suspicion.effect ?? effect, softening };
}

;// CONCATENATED MODULE: ./src/api/probes/compile-probes.ts



const MOST_PER_COMPILE = 600;
const MAX_COMPILES = 24;
/** Each probe is numbered from a multiple of this, so the line of an error names it, whatever comes first. */
const LINES_EACH = 1000;
/** Many probes as one file. */
function joined(include, codes) {
    const numbered = codes.map((code, index) => {
        const text = withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`);
        return `#line ${(index + 1) * LINES_EACH}\n#pragma GCC diagnostic push\n${text}\n#pragma GCC diagnostic pop\n`;
    });
    return ['#line 1\n', ...includesFor(codes), include, ...numbered].join('');
}
/** A standard header that fails, as under an old standard, fails every probe that needs it. */
function blamedFor(errors, codes) {
    const includes = includesFor(codes);
    const lineOf = (error) => {
        const lines = (0,diagnostic/* routeOf */.L)(error).flatMap(({ path, line }) => (path === diagnostic/* PROBE_FILE */.Y ? line : []));
        return lines.length > 0 ? [lines.findLast((line) => line >= LINES_EACH) ?? Math.min(...lines)] : [];
    };
    const ownersOf = (line) => line >= LINES_EACH
        ? (codes[Math.floor(line / LINES_EACH) - 1] ?? [])
        : codes.filter((code) => includesFor([code]).includes(includes[line - 1] ?? ''));
    return new Set((0,collections/* unique */.Am)(errors.flatMap(lineOf)).flatMap(ownersOf));
}
async function sortBatch(side, codes, rounds, outcomes) {
    const note = (some, outcome) => {
        for (const code of some)
            outcomes.byCode.set(code, outcome);
    };
    const waiting = [{ batch: codes, round: 1 }];
    for (let compiles = 0, next = waiting.pop(); next && compiles < MAX_COMPILES; compiles++, next = waiting.pop()) {
        const { batch, round } = next;
        const { errors, aborted } = await side.compile(joined(side.include, batch));
        const blamed = blamedFor(errors, batch);
        if (aborted)
            outcomes.aborted = aborted;
        if (aborted && (batch.length === 1 || !['crashed', 'too-much-output'].includes(aborted.kind)))
            continue;
        if (!aborted && errors.length === 0)
            note(batch, 'passes');
        else if (blamed.size > 0) {
            const rest = batch.filter((code) => !blamed.has(code));
            note(blamed, 'fails');
            if (round >= rounds)
                note(rest, 'unblamed');
            else if (rest.length > 0)
                waiting.push({ batch: rest, round: round + 1 });
        }
        else if (batch.length === 1)
            note(batch, 'fails');
        else
            waiting.push(...(0,collections/* halves */.AP)(batch).map((half) => ({ batch: half, round })));
    }
}
/** Compiles probes, many at once, and again without those that failed, for at most so many `rounds`. */
async function compileProbes(side, codes, rounds) {
    const distinct = (0,collections/* unique */.Am)(codes);
    const outcomes = { byCode: new Map() };
    const batches = Array.from({ length: Math.ceil(distinct.length / MOST_PER_COMPILE) }, (_, index) => distinct.slice(index * MOST_PER_COMPILE, (index + 1) * MOST_PER_COMPILE));
    await Promise.all(batches.map((batch) => sortBatch(side, batch, rounds, outcomes)));
    return outcomes;
}

;// CONCATENATED MODULE: ./src/api/probes/unfit-samples.ts


const ROUNDS = 3;
/** The samples that lack something on purpose, and so cannot have every member of a class template. */
const RESTRICTED = /\bWitness(MoveOnly|NoDefault)\b/g;
const unrestricted = (type) => type.replace(RESTRICTED, 'WitnessItem');
const named = (type) => `unsigned long witness = sizeof(${type});`;
const whole = (type) => `template struct ${unrestricted(type)};`;
function constructions(type, sample) {
    return ['', '{std::move(item)}', '(&item)', '(1)'].map((args) => `void witness(${sample} &item) { ${type} value${args}; }`);
}
/** The ways to make an instance with a restricted sample, and the same ways with a plain one. */
function ownAndPlainConstructions(type) {
    const [sample] = type.match(RESTRICTED) ?? [];
    return sample ? [constructions(type, sample), constructions(unrestricted(type), 'WitnessItem')] : [[], []];
}
/** The instances of class templates that the head rejects outright, but that were of no use at the base either. */
async function unfitAmong(instances, base, head) {
    const atHead = await compileProbes(head, instances.map(named), 1);
    const rejected = instances.filter((type) => atHead.byCode.get(named(type)) === 'fails');
    if (rejected.length === 0)
        return [];
    const atBase = await compileProbes(base, [...instances.map(whole), ...rejected.flatMap(ownAndPlainConstructions).flat()], ROUNDS);
    const compiles = (code) => atBase.byCode.get(code) !== 'fails';
    const cannotBeMade = (type) => {
        const [own, plain] = ownAndPlainConstructions(type);
        return plain.some(compiles) && !own.some(compiles);
    };
    // Where no sample suits all members of a template, that tells nothing about any one.
    const telling = [...(0,collections/* groupBy */.$z)(instances, (type) => type.replace(/<.*/s, '')).values()]
        .filter((all) => all.map(whole).some(compiles))
        .flat();
    return rejected.filter((type) => cannotBeMade(type) || (telling.includes(type) && !compiles(whole(type))));
}

;// CONCATENATED MODULE: ./src/api/probes/evidence.ts




const HEAD_ROUNDS = 3;
const BASE_ROUNDS = 12;
/** How many witnesses of one header are compiled once more, each as a file of its own. */
const MOST_ALONE = 12;
const TRIES_EACH = 3;
const probesOf = (claims) => claims.flatMap(({ probes = [] }) => probes);
const isGuess = ({ guess }) => guess !== undefined;
const guessesOf = ({ probes = [], spare = [] }) => [...probes, ...spare].filter(isGuess);
const controlsOf = ({ control, stands }) => (control === undefined ? [] : [{ code: control, stands }]);
/** Compiles the probes of one header on both sides. */
class Trial {
    base;
    head;
    atHead = { byCode: new Map() };
    atBase = { byCode: new Map() };
    unfit = [];
    aloneLeft = MOST_ALONE;
    constructor(base, head) {
        this.base = base;
        this.head = head;
    }
    async run(claims) {
        const all = probesOf(claims);
        await this.compile(this.head, this.atHead, all, HEAD_ROUNDS);
        const failing = all.filter(({ code }) => this.atHead.byCode.get(code) === 'fails');
        await this.compile(this.base, this.atBase, failing, BASE_ROUNDS);
        const suspected = claims.filter(({ probes = [] }) => probes.some((one) => this.breaksInBatch(one)));
        const excuses = [...suspected.flatMap(guessesOf), ...probesOf(suspected).flatMap(controlsOf)];
        await this.compile(this.head, this.atHead, excuses, HEAD_ROUNDS);
        await this.compile(this.base, this.atBase, excuses, BASE_ROUNDS);
        await this.settle(probesOf(claims.filter(({ unproved, probes = [] }) => unproved === 'source' && !probes.some((one) => this.breaksInBatch(one)))));
        this.unfit = await unfitAmong((0,collections/* unique */.Am)(suspected.flatMap(({ subjects }) => subjects?.() ?? [])), this.base, this.head);
        return new Map(await Promise.all(claims.map(async (claim) => [claim, await this.weigh(claim)])));
    }
    async compile(side, known, probes, rounds) {
        const codes = probes.map(({ code }) => code).filter((code) => !known.byCode.has(code));
        const { byCode, aborted } = await compileProbes(side, codes, rounds);
        for (const [code, outcome] of byCode)
            known.byCode.set(code, outcome);
        known.aborted ??= aborted;
    }
    /** Where only a clean compile can clear a declaration, its probes get another, away from the failures of others. */
    async settle(probes) {
        const open = probes.map(({ code }) => code).filter((code) => this.atHead.byCode.get(code) === 'unblamed');
        const { byCode } = await compileProbes(this.head, open, BASE_ROUNDS);
        for (const [code, outcome] of byCode)
            if (outcome === 'passes')
                this.atHead.byCode.set(code, outcome);
    }
    breaksInBatch({ code }) {
        return this.atHead.byCode.get(code) === 'fails' && (this.atBase.byCode.get(code) ?? 'fails') !== 'fails';
    }
    /** Whether some guess at the arguments works on both sides in every way that it did. */
    hasWorkingGuess(probes) {
        const valid = probes.filter(({ code }) => this.atBase.byCode.get(code) === 'passes');
        return [...(0,collections/* groupBy */.$z)(valid, ({ guess }) => guess).values()].some((all) => !all.some((one) => this.breaksInBatch(one)));
    }
    /** Undefined if the compiler gave no verdict. */
    breaksAlone = (0,collections/* memoize */.Bj)(async (code) => {
        const [before, after] = await Promise.all([this.base, this.head].map(({ include, compile }) => compile(asWitness(include, code))));
        if (!before || !after || before.aborted || after.aborted)
            return undefined;
        return before.errors.length === 0 && after.errors.length > 0;
    });
    /** The candidates from the first that holds as the very text that is printed. */
    async confirm(candidates) {
        const proved = candidates.filter(({ code }) => this.atBase.byCode.get(code) === 'passes');
        if (candidates.length === 0 || (proved.length > 0 && this.aloneLeft-- <= 0))
            return proved;
        for (const [index, { code }] of candidates.slice(0, TRIES_EACH).entries()) {
            if ((await this.breaksAlone(code)) ?? proved.length > 0)
                return candidates.slice(index);
        }
        return [];
    }
    async weigh(claim) {
        const { probes = [] } = claim;
        const isFit = ({ code }) => !this.unfit.some((type) => code.includes(type));
        const isExcused = this.hasWorkingGuess(guessesOf(claim));
        const candidates = probes
            .filter((one) => this.breaksInBatch(one) && isFit(one) && !(isExcused && isGuess(one)))
            .filter((one) => !controlsOf(one).some((control) => this.breaksInBatch(control)))
            .sort((a, b) => Number(a.rarity !== undefined) - Number(b.rarity !== undefined));
        const broken = await this.confirm(candidates);
        const outcomes = probes.map(({ code }) => this.atHead.byCode.get(code));
        const isOpen = probes.some(({ code }, index) => outcomes[index] === undefined || (outcomes[index] === 'fails' && !this.atBase.byCode.has(code)));
        return {
            broken,
            intact: outcomes.includes('passes') ? 'surely' : outcomes.includes('unblamed') ? 'likely' : 'none',
            ...(isOpen && broken.length === 0 && { undecided: { aborted: this.atHead.aborted ?? this.atBase.aborted } }),
        };
    }
}

// EXTERNAL MODULE: ./src/model/abort.ts
var model_abort = __webpack_require__(81243);
// EXTERNAL MODULE: ./src/api/probes/probe.ts
var probe = __webpack_require__(21324);
;// CONCATENATED MODULE: ./src/review/stages/api/ask-libclang.ts




/** Joining the questions numbered the sample types. */
function withPlainSamples(answer) {
    const plain = (text) => text.replace(/\b(Witness\w*)_\d+/g, '$1');
    return (answer && {
        ...answer,
        type: { ...answer.type, canonical: plain(answer.type.canonical), declarator: plain(answer.type.declarator) },
    });
}
/** Parses questions after a header, once on each side. Each declares a variable or function named `witness`. */
async function askLibclang(input, flags, questions) {
    const distinct = (0,collections/* unique */.Am)(questions);
    const ask = async (side, fileFlags) => {
        if (!fileFlags || distinct.length === 0)
            return undefined;
        return side.parse({ fileFlags, source: joined((0,file_flags/* includeLine */.vV)(fileFlags.file), distinct.map(probe/* withoutMarks */.zw)) }, { answers: true });
    };
    const [base, head] = await Promise.all([ask(input.base, flags.base), ask(input.head, flags.head)]);
    const numbers = new Map(distinct.map((question, index) => [question, index]));
    return {
        answerTo: (question) => {
            const number = numbers.get(question) ?? -1;
            return { before: withPlainSamples(base?.answers?.[number]), after: withPlainSamples(head?.answers?.[number]) };
        },
        aborted: base?.aborted ?? head?.aborted,
    };
}

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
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

;// CONCATENATED MODULE: ./src/review/stages/api/search-budget.ts
/** For one run. */
const MOST_PROBES = 1500;
const MOST_CHANGED = 250;
const FEWEST_EACH = 6;
const isCostly = ({ explore, distance }) => explore !== undefined || distance !== undefined;
/** Shares out the probes: to every declaration whose text changed, and to those made with it that were kept. */
function budgetFor(suspicions) {
    const costly = suspicions.filter(isCostly);
    const changed = costly.filter(({ distance = 0 }) => distance === 0);
    const reached = costly.filter(({ distance = 0 }) => distance > 0);
    const tried = new Set([...changed.slice(0, MOST_CHANGED), ...reached]);
    const share = Math.max(FEWEST_EACH, Math.floor(MOST_PROBES / tried.size));
    return {
        shareOf: (suspicion) => (!isCostly(suspicion) ? Infinity : tried.has(suspicion) ? share : 0),
        untried: new Set(changed.slice(MOST_CHANGED)),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/judge-changes.ts








const NO_EVIDENCE = { broken: [], intact: 'none' };
const defineLine = (define) => `#define ${define.includes('=') ? define.replace('=', ' ') : `${define} 1`}\n`;
/** The includes are part of the text, so that a witness is compiled just as it is printed. */
function probeSide(side, fileFlags) {
    const prelude = fileFlags.prelude.map(({ value }) => value);
    const defines = (fileFlags.dialect.configuration?.defines ?? []).map(defineLine);
    const includes = prelude.map((file) => (0,file_flags/* includeLine */.vV)(file).replace('"./', '"'));
    return {
        include: [...defines, ...includes, includeFor(side.project, fileFlags)].join(''),
        compile: (source) => side.compile({ fileFlags: { ...fileFlags, prelude: [] }, source, alsoReads: prelude }),
    };
}
function gapFor(path, aborted) {
    return {
        path,
        kind: aborted ? 'aborted' : 'limit',
        reason: `has API changes on which client code could not be tried: ${aborted ? (0,model_abort/* describeAbort */.e)(aborted) : 'it took too many compiles'}`,
        remedy: aborted
            ? 'Try another compiler, as with `--compiler gcc`, or raise `timeout` in the configuration.'
            : 'Check fewer headers at a time: `headerproof check PATH`.',
    };
}
/** Turns inquiries and explorations into suspicions with plain probes. */
async function withProbes(input, view, own, { shareOf }) {
    const tried = own.filter(({ suspicion }) => shareOf(suspicion) > 0);
    const questions = tried.flatMap(({ suspicion }) => suspicion.inquiry?.questions().slice(0, shareOf(suspicion)) ?? []);
    const { answerTo, aborted } = await askLibclang(input, view, questions);
    const seen = tried.flatMap((one) => {
        const { rule, order, inquiry, explore } = one.suspicion;
        if (inquiry)
            return inquiry.conclude(answerTo).map((found) => ({ ...one, suspicion: { ...found, rule, order } }));
        if (!explore)
            return [one];
        const probes = explore();
        const spare = probes.splice(shareOf(one.suspicion));
        return [{ ...one, suspicion: { ...one.suspicion, probes, spare } }];
    });
    return { seen, aborted };
}
async function judgeHeader(input, view, own, budget) {
    const { header } = view;
    const { seen, aborted } = await withProbes(input, view, own, budget);
    const head = probeSide(input.head, view.head);
    const base = view.base && probeSide(input.base, view.base);
    const evidence = base && (await new Trial(base, head).run(seen.map(({ suspicion }) => suspicion)));
    // No one file includes a renamed header on both sides.
    const hasOneSpelling = base?.include === head.include;
    const judged = seen.flatMap(({ suspicion, headers }) => {
        const judgement = judge(suspicion, evidence?.get(suspicion) ?? NO_EVIDENCE, head.include);
        if (!judgement)
            return [];
        const witness = hasOneSpelling ? judgement.witness : undefined;
        return { suspicion, judgement: { ...judgement, witness }, dialect: view.head.dialect, header, headers };
    });
    const isCutShort = aborted !== undefined || own.some(({ suspicion }) => budget.untried.has(suspicion));
    const undecided = isCutShort ? { aborted } : [...(evidence?.values() ?? [])].find((one) => one.undecided)?.undecided;
    return { judged, gaps: undecided ? [gapFor(header, undecided.aborted)] : [] };
}
/** Compiles the probes of what was seen. */
async function judgeSeenChanges(input, changes) {
    const seen = changes.all();
    const budget = budgetFor(seen.map(({ suspicion }) => suspicion));
    const byHeader = (0,collections/* groupBy */.$z)(seen, ({ view }) => view);
    const results = await Promise.all([...byHeader].map(([view, own]) => judgeHeader(input, view, own, budget)));
    return { judged: results.flatMap(({ judged }) => judged), gaps: results.flatMap(({ gaps }) => gaps) };
}

;// CONCATENATED MODULE: ./src/review/stages/api/seen-changes.ts

/** Of the declarations that are only made with a changed one, how many are tried in one run. */
const MOST_REACHED = 24;
const keyOf = ({ view: { head }, suspicion: { rule, cause, distance, what } }) => [rule, cause, distance ? '' : what, head.dialect.language.value, head.dialect.configuration?.name].join('\0');
const isAtHome = ({ view, suspicion }) => view.header === suspicion.at.path;
const byPlace = (a, b) => (0,collections/* compareText */.n6)(a.view.header, b.view.header) || a.place - b.place;
/** A total order, so that it does not matter which header is done first. */
const bestFirst = (a, b) => (a.suspicion.distance ?? 0) - (b.suspicion.distance ?? 0) ||
    Number(isAtHome(b)) - Number(isAtHome(a)) ||
    byPlace(a, b);
/**
 * Keeps one sighting of each change: from the header that declares it, if possible. A suspicion holds on to the parses
 * of both sides, so those that will not be tried are dropped as they arrive.
 */
class DistinctChanges {
    best = new Map();
    headers = new Map();
    add({ suspicions, ...view }) {
        for (const [place, suspicion] of suspicions.entries()) {
            const sighted = { view, suspicion, place };
            const key = keyOf(sighted);
            const known = this.best.get(key);
            if (!known || bestFirst(sighted, known) < 0)
                this.best.set(key, sighted);
            this.headers.set(key, (this.headers.get(key) ?? new Set()).add(view.header));
        }
        if (!suspicions.some(({ distance }) => distance))
            return;
        const reached = [...this.best].filter(([, { suspicion }]) => suspicion.distance);
        for (const [key] of reached.sort(([, a], [, b]) => bestFirst(a, b)).slice(MOST_REACHED))
            this.best.delete(key);
    }
    all() {
        return [...this.best]
            .map(([key, sighted]) => ({ ...sighted, headers: [...(this.headers.get(key) ?? [])].sort(collections/* compareText */.n6) }))
            .sort(byPlace);
    }
}

// EXTERNAL MODULE: ./src/compile/diagnose/cause.ts
var cause = __webpack_require__(45149);
// EXTERNAL MODULE: ./src/compile/diagnose/choose-dialect.ts + 1 modules
var choose_dialect = __webpack_require__(80542);
// EXTERNAL MODULE: ./src/compile/diagnose/old-errors.ts
var old_errors = __webpack_require__(21999);
// EXTERNAL MODULE: ./src/compile/flags/languages.ts
var languages = __webpack_require__(77090);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/compile/diagnose/failure-causes.ts + 1 modules
var failure_causes = __webpack_require__(81726);
// EXTERNAL MODULE: ./src/project/edits/include-edits.ts
var include_edits = __webpack_require__(39767);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
// EXTERNAL MODULE: ./src/project/scan/declared-names.ts
var declared_names = __webpack_require__(82624);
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
    const lostInclude = (name) => removals.find(({ edge }) => edge && (edge.to ? provides(edge.to, name) : (0,standard_symbols/* declaresName */.jl)(edge.include.spelling ?? '', name)));
    const lostLine = (name) => removals.find(({ edge, text }) => !edge && new RegExp(`\\b${name}\\b`).test(text));
    // Where an include mends the error, a rewritten line only happens to mention the name.
    const explains = (name) => need ? (lostInclude(name) ?? lostLine(name)) : (lostLine(name) ?? lostInclude(name));
    const written = changed.flatMap(({ path: file }) => (plan.diff.linesOf(file)?.added ?? []).map((line) => ({ path: file, line })));
    const mentioning = written.find((at) => names.some((name) => new RegExp(`\\b${name}\\b`).test(head.project.files.source(at.path).codeLines()[at.line - 1] ?? '')));
    const nearest = chain.at(-1) ?? path;
    return ((names.map(explains).find(Boolean) ?? { at: mentioning }).at ??
        removals.find(({ edge }) => edge)?.at ?? { path: nearest, line: plan.diff.linesOf(nearest)?.firstChange ?? 1 });
}

;// CONCATENATED MODULE: ./src/review/stages/compile/findings.ts












/** The line of `file` that an error stands on or was reached through. */
const spotIn = (file, error) => (0,diagnostic/* routeOf */.L)(error).find(({ path }) => path === file);
function describeCause({ error, need, fault }, file) {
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
        const { configuration, standIns } = fileFlags.dialect;
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(input.head.project, inner, configuration).map((dialect) => ({ ...dialect, standIns }));
        const own = await (0,choose_dialect/* searchDialectsOnce */.v)(input.head, inner, dialects);
        const hasIt = (errors) => errors.some((other) => other.path === error.path && (other.line === error.line || (0,diagnostics/* gistOf */.vs)(other) === (0,diagnostics/* gistOf */.vs)(error)));
        const isOldThere = isNew &&
            input.base &&
            planned.basePath !== undefined &&
            hasIt(own.alone) &&
            hasIt((await (0,compile_alone/* compileAlone */.H7)(input.base, (0,file_flags/* fileFlagsFor */.nf)(input.base.project, planned.basePath, own.fileFlags.dialect)))
                .errors);
        if (hasIt(own.alone) && !isOldThere)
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
const findings_keyOf = ({ error, need }) => need?.header ?? (0,diagnostics/* gistOf */.vs)(error);
/** `file` is the header to speak of: the one that was compiled, or a part of it. */
async function selfContainmentRulings(input, file, fileFlags, causes) {
    const own = await ownCauses(input, file, causes.filter(({ error }) => file === fileFlags.file || spotIn(file, error)), fileFlags);
    const lead = file === fileFlags.file
        ? `This header does not compile on its own${fileFlags.dialect.isCAsCpp === true ? ' as C++' : ''}`
        : `This part does not compile within ${fileFlags.file}`;
    // Findings with one key are told once, and an old one must not take the place of a new one.
    const newKeys = new Set(own.filter(({ isNew }) => isNew).map(findings_keyOf));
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
                key: !isNew && newKeys.has(findings_keyOf(cause)) ? `old ${findings_keyOf(cause)}` : findings_keyOf(cause),
                message: `${lead}: ${describeCause(cause, file)}`,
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
        const message = `This change breaks ${path}:${spotIn(path, cause.error)?.line ?? 1} (${chain.join(' → ')}): ${describeCause(cause, path)}`;
        return {
            cause,
            ruling: {
                rule: stage_rules/* breaksDependent */._e.id,
                path: culprit.path,
                line: culprit.line,
                key: `${path} ${findings_keyOf(cause)}`,
                message,
            },
        };
    });
    return withFixes(input, fileFlags, told, causes);
}

// EXTERNAL MODULE: ./src/project/edits/guard-edits.ts
var guard_edits = __webpack_require__(81694);
;// CONCATENATED MODULE: ./src/review/stages/compile/second-inclusion.ts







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
            message: `This header does not compile when it is included twice: ${describeCause({ error, isNew: true }, path)} ${advice}`.trim(),
            preexisting: isOld(error),
            fix: fix && { edits: fix.edits },
        };
    }));
}

;// CONCATENATED MODULE: ./src/review/stages/compile/conclude.ts









/** Making up names takes several compiles a file, and the coverage is partial with or without. */
const MAX_DEPENDENTS_WITH_STAND_INS = 16;
/** Those compiles take seconds each for a header that reads this many files of the tree. */
const MAX_FILES_WITH_STAND_INS = 100;
function earlierOf({ base, plan }, path) {
    const basePath = plan.diff.basePathOf(path);
    return base && basePath !== undefined
        ? { side: base, path: basePath, isAdded: (file, line) => plan.diff.isAdded(file, line) }
        : undefined;
}
function conclude_remedyFor({ head }, path, abort) {
    if (!(0,file_flags/* canBeIncluded */.a)(path))
        return 'Rename it, or list it under `exclude`.';
    if (abort.kind === 'timeout')
        return 'Simplify it, raise `timeout`, or list it under `exclude`.';
    return head.project.files.source(path).defect?.remedy ?? 'Mend that, or list it under `exclude`.';
}
async function abortedFile(input, { path, involvement, chain }, fileFlags, abort) {
    const earlier = earlierOf(input, path);
    const old = earlier && (await (0,cause/* compileAtBase */.SH)(earlier, fileFlags.dialect));
    const remedy = conclude_remedyFor(input, path, abort);
    const ruling = {
        rule: stage_rules/* notChecked */.lb.id,
        path,
        line: 1,
        key: '',
        message: `This header could not be checked: ${(0,model_abort/* describeAbort */.e)(abort)}. ${remedy}`,
        preexisting: old?.aborted !== undefined,
    };
    // The changed header that a dependent runs into is reported itself.
    const isOwnFault = involvement !== 'affected' || !input.plan.all.has(chain?.at(-1) ?? '');
    return {
        fileFlags,
        rulings: isOwnFault ? [ruling] : [],
        skip: { kind: 'aborted', reason: (0,model_abort/* abortAsReason */.n)(abort), remedy },
    };
}
function deservesStandIns({ head, plan }, { path, involvement }) {
    if (involvement !== 'affected')
        return true;
    const { graph } = head.project;
    const holdsChangedPart = [...plan.diff.byPath.keys()].some((file) => (0,header_parts.partRoleOf)(head.project, file)?.hosts[0] === path);
    if (!holdsChangedPart && graph.reachFrom([path]).size > MAX_FILES_WITH_STAND_INS)
        return false;
    const dependents = [...plan.all.values()].filter((file) => file.involvement === 'affected');
    return dependents.slice(0, MAX_DEPENDENTS_WITH_STAND_INS).some((file) => file.path === path);
}
/** Why `failed` does not compile, which is `planned` or its host. */
const diagnose = (input, planned, failed, dialects) => (0,failure_causes/* findFailureCauses */.c)(input.head, failed, {
    base: input.base,
    earlier: earlierOf(input, failed.fileFlags.file),
    dialects,
    stopsThere: !deservesStandIns(input, planned),
});
const parsed = (unit) => (0,compile_alone/* isClean */.AG)(unit) ? { unit } : { parseProblem: (0,compile_alone/* problemOf */.Zw)(unit) };
/** Turns the dialect that was chosen for a file into findings, gaps and a parse for the later stages. */
async function conclude(input, planned, choice, { wants, dialects = [] }) {
    if (choice.aborted)
        return abortedFile(input, planned, choice.fileFlags, choice.aborted);
    const isTouched = planned.involvement !== 'affected';
    const twiceRulings = async (attempt) => isTouched && attempt.twice.length > 0 ? idempotenceRulings(input, planned, attempt) : [];
    if ((0,compile_alone/* compilesAlone */.y1)(choice))
        return {
            fileFlags: choice.fileFlags,
            rulings: await twiceRulings(choice),
            compilesAlone: true,
            ...parsed(choice.unit),
        };
    const { attempt, causes, prelude, skip, gaps } = await diagnose(input, planned, choice, dialects);
    const { fileFlags } = attempt;
    const rulings = await (isTouched
        ? selfContainmentRulings(input, planned.path, fileFlags, causes)
        : dependentRulings(input, planned, fileFlags, causes));
    const borrowed = wants?.declarations ? prelude : undefined;
    const mended = borrowed && (0,file_flags/* fileFlagsFor */.nf)(input.head.project, planned.path, fileFlags.dialect, borrowed);
    const unit = mended && (await (0,compile_alone/* parseAlone */.X4)(input.head, mended, { declarations: true, docs: wants?.docs }));
    // An old error of a dependent is no finding, so only this tells of it.
    const [error] = attempt.alone;
    const where = error ? ` (${error.path}:${error.line}: ${error.message})` : '';
    return {
        fileFlags,
        rulings: [...rulings, ...(await twiceRulings(attempt))],
        skip,
        gaps,
        standIns: fileFlags.dialect.standIns?.headers,
        borrowed,
        ...(borrowed ? parsed(unit) : { parseProblem: `it does not compile at the head${where}` }),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/compile/as-clients.ts














/** The public header through which every client reads a file: itself, or the nearest that always includes it. */
function entranceTo(project, path, { through }) {
    const includers = project.graph.reaching([through ?? path], include_graph/* isUnconditional */.y);
    return [...includers.keys()].find((file) => !(0,model_paths/* isSource */.__)(file) && (0,header_parts.isEntryPoint)(project, file));
}
const standardIn = ({ options }) => options.find(({ value }) => value.name.startsWith('-std='))?.value.name;
const promisesOf = ({ build }, header, language) => JSON.stringify([build.clientSettings(header), build.promisedStandard(header, language)?.year]);
/** What clients lack of the flags that a header compiled with, in words. */
function shortfallsOf(project, usual, client) {
    const given = new Set(client.options.map(({ value }) => JSON.stringify(value)));
    const withheld = usual.options
        .filter(({ value }) => !value.name.startsWith('-std=') && !given.has(JSON.stringify(value)))
        .map(({ value }) => (0,model_text/* code */.aY)((0,flags/* toArguments */.YL)(value).join(' ')));
    const promise = (0,flags_dialects/* promisedStandardOf */.cW)(project, usual.file, usual.dialect.language.value);
    const isOlder = promise && (0,flags_dialects/* yearOf */.lY)(standardIn(client)) < (0,flags_dialects/* yearOf */.lY)(standardIn(usual));
    return [
        ...(isOlder ? [`${promise.origin} promises them ${(0,model_text/* code */.aY)(standardIn(client) ?? '')}`] : []),
        ...(withheld.length > 0 ? [`only the library itself gets ${(0,model_text/* listOf */.c3)(withheld)}`] : []),
    ];
}
function rulingOn(input, path, error, shortfalls) {
    const route = (0,diagnostic/* routeOf */.L)(error);
    const at = route.find((spot) => input.plan.diff.isAdded(spot.path, spot.line)) ?? route.find((spot) => spot.path === path);
    return {
        rule: stage_rules/* notSelfContained */.L$.id,
        path: at?.path ?? path,
        line: at?.line ?? 1,
        key: `for clients ${(0,diagnostics/* gistOf */.vs)(error)}`,
        message: `This header does not compile for the library's clients, as ${shortfalls.join(', and ')}: ${(0,diagnostics/* gistOf */.vs)(error)}.`,
    };
}
/**
 * Compiles a public header once more as its clients do, where they get less than it compiled with: an older standard,
 * or not the library's private defines and include folders. It is a fault only if the base compiled that way.
 */
async function compileAsClients(input, { path, involvement }, compiled) {
    const { head, base } = input;
    const { dialect } = compiled.fileFlags;
    const isSound = compiled.rulings.length === 0 && (compiled.compilesAlone === true || compiled.through !== undefined);
    const header = isSound && !head.project.isPublicGuessed() ? entranceTo(head.project, path, compiled) : undefined;
    if (header === undefined)
        return { rulings: [] };
    const language = dialect.language.value;
    // Otherwise the changed header that it includes is compiled this way.
    const hasNewPromises = base && promisesOf(base.project, header, language) !== promisesOf(head.project, header, language);
    if (involvement === 'affected' && !hasNewPromises)
        return { rulings: [] };
    const forClients = { ...dialect, isForClients: true };
    const client = (0,file_flags/* fileFlagsFor */.nf)(head.project, header, forClients);
    const shortfalls = shortfallsOf(head.project, (0,file_flags/* fileFlagsFor */.nf)(head.project, header, dialect), client);
    if (shortfalls.length === 0)
        return { rulings: [] };
    const { errors, aborted } = await (0,compile_alone/* compileAlone */.H7)(head, client);
    if (aborted) {
        const remedy = 'Run the check again, or raise `timeout`.';
        return {
            rulings: [],
            gaps: [{ kind: 'aborted', reason: `${(0,model_abort/* abortAsReason */.n)(aborted)}, as its clients see it`, remedy }],
        };
    }
    if (!errors[0])
        return { rulings: [] };
    const ruling = rulingOn(input, path, errors[0], shortfalls);
    const earlier = earlierOf(input, header);
    if (!earlier) {
        const message = `${ruling.message} It is only a warning, because no client is known to include it.`;
        return { rulings: [{ ...ruling, message, ceiling: 'warning' }] };
    }
    const old = await (0,cause/* compileAtBase */.SH)(earlier, forClients);
    return { rulings: (0,compile_alone/* isClean */.AG)(old) ? [ruling] : [] };
}

;// CONCATENATED MODULE: ./src/review/stages/compile/compile-part.ts







const MAX_HOSTS = 3;
/** A host may be a part itself. */
function outermost(project, part, host, depth = 0) {
    const outer = depth < MAX_HOSTS && !(0,model_paths/* isSource */.__)(host) ? (0,header_parts.partRoleOf)(project, host)?.hosts.find((one) => one !== part) : undefined;
    return outer === undefined ? host : outermost(project, part, outer, depth + 1);
}
/** Checks a part where it is meant to be used. */
async function compileThroughHost(input, planned, role, own) {
    const { project } = input.head;
    const { path, involvement } = planned;
    let skip = {
        kind: 'part',
        reason: `is a part of ${role.hosts[0] ?? ''}, which does not include it under these flags`,
        remedy: 'Add the defines that select it, as in `configurations: [{name: other, defines: [NAME]}]`.',
    };
    for (const host of role.hosts.slice(0, MAX_HOSTS).map((direct) => outermost(project, path, direct))) {
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(project, host, own.dialect.configuration);
        const choice = await (0,choose_dialect/* chooseDialect */.I)(input.head, host, dialects);
        if (choice.aborted)
            return abortedFile(input, planned, choice.fileFlags, choice.aborted);
        const diagnosis = (0,compile_alone/* compilesAlone */.y1)(choice)
            ? { attempt: choice, causes: [] }
            : await diagnose(input, planned, choice, dialects);
        const ofHost = (gap) => ({ ...gap, reason: `is a part of ${host}, which ${gap.reason}` });
        const { fileFlags, files } = diagnosis.attempt;
        const obstacle = diagnosis.skip ?? (files.includes(path) ? undefined : diagnosis.gaps?.[0]);
        if (obstacle)
            skip = ofHost(obstacle);
        if (obstacle || !files.includes(path))
            continue;
        const rulings = involvement === 'affected' ? [] : await selfContainmentRulings(input, path, fileFlags, diagnosis.causes);
        // With guessed flags, a source file fails for many reasons that are not the part's.
        const isGuesswork = (0,model_paths/* isSource */.__)(host) && !project.build.database?.has(host) && !earlierOf(input, host);
        return {
            fileFlags,
            through: host,
            rulings: rulings.map((ruling) => (isGuesswork ? { ...ruling, ceiling: 'warning' } : ruling)),
            gaps: diagnosis.gaps?.map(ofHost),
            standIns: fileFlags.dialect.standIns?.headers,
            parseProblem: `it compiles only within ${host}`,
        };
    }
    return { fileFlags: own, rulings: [], skip };
}

;// CONCATENATED MODULE: ./src/review/stages/compile/compile-file.ts















/** A header that offers itself to C and to C++ may not drop C just because C++ still takes it. */
async function dialectsFor(input, { path }, configuration) {
    const dialects = (0,flags_dialects/* dialectsOf */.jy)(input.head.project, path, configuration);
    const [first] = dialects;
    const isOpen = first?.language.value === 'c' && dialects.some(({ language }) => language.value === 'c++');
    if (!isOpen || !(0,languages/* offersExternC */.z9)(input.head.project.files.source(path)))
        return dialects;
    const earlier = earlierOf(input, path);
    const staysC = earlier
        ? (0,compile_alone/* isClean */.AG)(await (0,cause/* compileAtBase */.SH)(earlier, first))
        : ![...input.head.project.graph.reaching([path]).keys()].some(model_paths/* isSource */.__);
    return staysC ? dialects.filter(({ language }) => language.value === 'c') : dialects;
}
/** Objective-C in a header that a C or C++ source includes is a fault like any other. */
function isLeftToObjectiveC({ head: { project } }, path) {
    return (0,header_parts.isObjectiveC)(project, path) && ![...project.graph.reaching([path], include_graph/* isUnconditional */.y).keys()].some(model_paths/* isSource */.__);
}
/** A C header as its C++ clients see it, if it offers itself to them or did so. */
async function compileAsCpp(input, planned, main, wants) {
    const { project } = input.head;
    const { path } = planned;
    const { language, configuration, defines } = main.fileFlags.dialect;
    const earlier = earlierOf(input, path);
    const offers = (0,languages/* offersExternC */.z9)(project.files.source(path));
    const offered = earlier !== undefined && (0,languages/* offersExternC */.z9)(earlier.side.project.files.source(earlier.path));
    if (language.value !== 'c' || !main.compilesAlone || (0,model_paths/* isSource */.__)(path) || !(offers || offered))
        return [];
    const dialects = (0,flags_dialects/* cppDialectsOf */.Ud)(project, path, configuration).map((dialect) => ({ ...dialect, defines }));
    // Until a header offers extern "C", it has no C++ clients to break.
    const cppWants = wants?.declarations && offered ? { declarations: true } : undefined;
    const choice = await (0,choose_dialect/* chooseDialect */.I)(input.head, path, dialects, { wants: cppWants });
    const { skip, gaps = [], ...compiled } = await conclude(input, planned, choice, { wants: cppWants, dialects });
    // Only a public header has C++ clients that we cannot see.
    const hasCppClients = project.isPublic(path) || [...project.graph.reaching([path]).keys()].some(model_paths/* isCppSource */.Bl);
    const rulings = compiled.rulings
        .filter(({ rule }) => offers && (rule === stage_rules/* notSelfContained */.L$.id || main.rulings.length === 0))
        .map((ruling) => (hasCppClients ? ruling : { ...ruling, ceiling: 'warning' }));
    const unchecked = (skip ? [skip] : gaps).map((gap) => ({ ...gap, reason: `${gap.reason}, when compiled as C++` }));
    return [{ ...compiled, rulings, gaps: offers && hasCppClients ? unchecked : [] }];
}
async function failsAsAtBase(input, { fileFlags: { file, dialect }, alone }) {
    const earlier = earlierOf(input, file);
    if (!earlier)
        return false;
    const { errors } = await (0,cause/* compileAtBase */.SH)(earlier, dialect);
    return (0,old_errors/* newErrors */.KJ)(input.head.project, alone, earlier, errors).length === 0;
}
async function compileInOwnLanguage(input, planned, configuration, wants) {
    const { head } = input;
    const { path } = planned;
    const dialects = await dialectsFor(input, planned, configuration);
    const likeliest = () => (0,file_flags/* fileFlagsFor */.nf)(head.project, path, dialects[0]);
    if (isLeftToObjectiveC(input, path))
        return { fileFlags: likeliest(), rulings: [], skip: skips/* OBJECTIVE_C_SKIP */.i6 };
    const role = (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(head.project, path);
    if (!role) {
        // An untouched header is mended only if its API is to be compared.
        const needsNoRepair = planned.involvement === 'affected' && !wants?.declarations;
        const isOld = needsNoRepair ? (failed) => failsAsAtBase(input, failed) : undefined;
        const choice = await (0,choose_dialect/* chooseDialect */.I)(head, path, dialects, { wants, isOld, once: needsNoRepair && !wants });
        return conclude(input, planned, choice, { wants, dialects });
    }
    const own = role.repeatable ? undefined : await (0,compile_alone/* compileAloneAndTwice */.uh)(head, path, dialects[0], { wants });
    return own && (0,compile_alone/* compilesAlone */.y1)(own)
        ? conclude(input, planned, { ...own, twice: [] }, { wants })
        : compileThroughHost(input, planned, role, likeliest());
}
/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
async function compileFile(input, planned, configuration, wants) {
    const { project } = input.head;
    const main = await compileInOwnLanguage(input, planned, configuration, wants);
    // This is how CMake is told that a header is not meant to compile alone.
    if (project.build.skipsLinting(planned.path) !== undefined)
        return [{ ...main, rulings: main.rulings.filter(({ rule }) => rule === stage_rules/* notChecked */.lb.id) }];
    const isUsers = (0,flags_dialects/* isUsersConfiguration */.H4)(project, configuration);
    const { rulings = [], gaps = [] } = isUsers ? await compileAsClients(input, planned, main) : {};
    const isPart = !(0,model_paths/* isSource */.__)(planned.path) && (0,header_parts.partRoleOf)(project, planned.path) !== undefined;
    return [
        { ...main, rulings: [...main.rulings, ...rulings], gaps: [...(main.gaps ?? []), ...gaps] },
        ...(isPart ? [] : await compileAsCpp(input, planned, main, wants)),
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
    const seenChanges = new DistinctChanges();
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
        for (const { changes } of results)
            if (changes)
                seenChanges.add(changes);
        if (results.length > 0 && results.every(({ problem }) => !problem))
            compared.add(header);
    }
    const sinceRelease = await judgeSeenChanges(againstRelease, seenChanges);
    for (const { path } of sinceRelease.gaps)
        compared.delete(path);
    const stillBroken = new Set(sinceRelease.judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact)).map(({ suspicion }) => suspicion.symbol));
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

// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(98193);
// EXTERNAL MODULE: ./src/project/config/globs.ts
var globs = __webpack_require__(67079);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(34814);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/rules/file/index.ts + 20 modules
var file = __webpack_require__(69018);
// EXTERNAL MODULE: ./src/rules/index.ts
var src_rules = __webpack_require__(85755);
// EXTERNAL MODULE: ./src/review/results/build-report.ts + 1 modules
var build_report = __webpack_require__(78822);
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
    get demandsLibclang() {
        return this.fileRules.some(({ needsParse, isOptional }) => needsParse && !isOptional);
    }
    get comparesApi() {
        return src_rules.API_RULE_LIST.some(({ id }) => Object.keys(src_rules.LEVEL_OF_IMPACT).some((impact) => this.apiLevelOf(id, impact) !== 'off'));
    }
    /** What a ruling comes to: a finding, a note that a comment silenced it, or nothing. */
    apply(project, { rule, path, line, column, message, key, level, ceiling, preexisting, fix, configuration }) {
        const configured = this.config.settings.rules[rule] ?? level ?? (0,src_rules.defaultLevelOf)(rule);
        const severity = capped(configured, preexisting ? 'notice' : ceiling);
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
            (0,globs/* boundedMatcher */.Q)(symbol.replace(/[^\w*:]/g, '\\$&'), { bash: true })(name));
    return ((0,finding/* isBreak */.kn)(judgement.impact) &&
        [suspicion.rule, suspicion.formerRule].includes(rule ?? suspicion.rule) &&
        [suspicion.symbol, suspicion.fold?.symbol ?? ''].some(matches));
}
/** The same for one change read as C and as C++, which spell types and nested names differently. */
const twinKey = ({ suspicion: { at, cause } }) => [at.side, at.path, at.line, cause.replace(/\(.*\)|\w+::/g, '')].join('\0');
const HEADER_ONLY = { to: 'notice', because: 'the build says that the library is header-only' };
/** Many members of one class that are in doubt for one reason are one finding. */
function foldOfDoubts(symbol, doubt) {
    const owner = symbol.slice(0, Math.max(0, symbol.lastIndexOf('::')));
    if (!doubt || owner === '')
        return undefined;
    return {
        key: `${owner}: ${doubt.because}`,
        most: 3,
        symbol: owner,
        what: `The change to ${(0,model_text/* code */.aY)(owner)} breaks some uses of`,
    };
}
/** Places judged changes at the head and gives each its level. */
function applyApiPolicy(input, judged, { policy, labels, unreleased }) {
    const { head, base, plan } = input;
    const { config } = head.project;
    const notes = [];
    const { accept, 'accept-label': label } = config.settings;
    const isGuess = head.project.isPublicGuessed() || base.project.isPublicGuessed();
    const causeInC = new Map(judged.filter(({ dialect }) => dialect?.language.value === 'c').map((one) => [twinKey(one), one.suspicion.cause]));
    const verdicts = judged.map((one) => {
        const { suspicion, dialect, header, headers } = one;
        const { softening: doubt, ...judgement } = one.judgement;
        const isHeaderOnly = judgement.impact === 'abi' && head.project.build.isHeaderOnly(header);
        const softening = isHeaderOnly ? HEADER_ONLY : doubt;
        const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion;
        const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path;
        const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line;
        const isLabelled = (0,finding/* isBreak */.kn)(judgement.impact) && labels?.includes(label);
        const ids = [rule, suspicion.formerRule ?? rule];
        const isSilenced = ids.some((id) => (0,pragmas/* isSuppressed */.Bx)(head.project.files.source(path), line, id));
        if (isSilenced)
            notes.push(suppressionNote(rule, path, line));
        const accepted = accept.find((entry) => accepts(entry, one))?.reason ??
            (isLabelled
                ? `the pull request is labelled ${(0,model_text/* code */.aY)(label)}`
                : isSilenced
                    ? 'a comment suppresses it'
                    : unreleased.get(one));
        const ceilings = [
            softening?.to,
            isGuess ? 'warning' : undefined,
            accepted === undefined ? undefined : 'notice',
        ];
        const advice = accepted === undefined
            ? judgement.impact === 'source'
                ? api_verdict/* BREAK_ADVICE */.V
                : ''
            : `Accepted: ${accepted.replace(/\.$/, '')}.`;
        const level = policy.apiLevelOf(ids.find((id) => id in config.settings.rules) ?? rule, judgement.impact);
        const isSoftened = softening !== undefined && accepted === undefined && capped(level, softening.to) !== level;
        return {
            rule,
            level: ceilings.reduce(capped, level),
            path,
            line,
            excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
            symbol,
            ...judgement,
            effect: [judgement.effect, isSoftened && `This is only a ${softening.to}, because ${softening.because}.`, advice]
                .filter(Boolean)
                .join(' '),
            before,
            after,
            accepted,
            configurations: dialect?.configuration ? [dialect.configuration.name] : [],
            what,
            cause: causeInC.get(twinKey(one)) ?? cause,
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
            fold: fold ?? foldOfDoubts(symbol, doubt),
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

;// CONCATENATED MODULE: ./src/review/stages/api/withdrawn-header.ts



/** The line of a build file or link that let a header go. */
function lineWithdrawing({ base, plan }, { path, by }) {
    const lines = plan.diff.linesOf(by);
    const oldText = base.project.files.source(plan.diff.basePathOf(by) ?? by).lines();
    const naming = lines?.removed.find((line) => oldText[line - 1]?.includes((0,model_paths/* baseName */.Fl)(path)));
    return (naming === undefined ? lines?.firstChange : lines?.toAfter(naming)) ?? 1;
}
function fateOf({ by, how, movedTo }, spelling) {
    if (movedTo !== undefined)
        return `is now installed as ${(0,model_text/* code */.aY)(movedTo)}, no longer as ${(0,model_text/* code */.aY)(spelling)}`;
    return how === 'uninstalled' ? 'is no longer installed' : `is gone from the link ${(0,model_text/* code */.aY)(by)}`;
}
/** Clients may be told of a search folder in ways that we do not read, such as a pkg-config file. */
function doubtAboutMove({ base }, { path, movedTo }, spelling) {
    if (movedTo === undefined)
        return undefined;
    const isWrittenSo = base.project.graph.edgesTo(path).some(({ include }) => include.spelling === spelling);
    const because = 'clients that are told to search its folder still find it';
    return movedTo.endsWith(`/${spelling}`) || !isWrittenSo ? { to: 'warning', because } : undefined;
}
function judgeWithdrawn(input, withdrawn) {
    const { path, by } = withdrawn;
    const spelling = input.base.project.build.installedSpelling(path) ?? path;
    return {
        suspicion: {
            rule: stage_rules/* headerRemoved */.qY.id,
            order: 0,
            symbol: spelling,
            what: `The public header ${(0,model_text/* code */.aY)(path)} ${fateOf(withdrawn, spelling)}`,
            cause: `header ${path}`,
            at: { side: 'head', path: by, line: lineWithdrawing(input, withdrawn) },
        },
        judgement: {
            impact: 'source',
            effect: 'Existing includes of it no longer compile.',
            softening: doubtAboutMove(input, withdrawn, spelling),
        },
        header: path,
        headers: [path],
    };
}

// EXTERNAL MODULE: ./src/project/scan/directives.ts
var scan_directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/review/plan/statement.ts


function conditionsOf(file, innermost) {
    const parts = [];
    for (let branch = innermost; branch; branch = branch.parent)
        if (branch !== file.guard().opening)
            parts.push(`#${branch.name} ${(0,scan_directives/* conditionOf */.rI)(branch)}`);
    return parts.join(' ');
}
/** Its own text, without its place and conditions. */
const textOf = ({ head }) => head.split('\n').slice(2).join('\n');
/** Its names, but for those that it only defines outside their class or namespace, as in `int Box::count = 0;`. */
function namesIntroducedBy(statement) {
    const text = textOf(statement);
    if (statement.kind === 'macro' || /\busing\b/.test(text))
        return statement.names;
    const unqualified = new Set((0,model_text/* identifiersIn */.UX)(text.replace(/::\s*\w+/g, ' ')));
    return statement.names.filter((name) => unqualified.has(name) || !text.includes(name));
}
/** The words that decide what a statement means to other code. */
function mentionsOf(statement, isMacro) {
    const { kind, names, owners, conditions, isGeneric, body } = statement;
    const isSpelledInclude = kind === 'include' && /["<]/.test(textOf(statement));
    // A member function has nothing to do with its namesakes in other classes.
    const isOwnName = (word) => kind === 'function' && owners.length > 0 && names.includes(word) && !isMacro(word);
    return [
        ...(isSpelledInclude ? [] : (0,model_text/* identifiersIn */.UX)(textOf(statement)).filter((word) => !isOwnName(word))),
        ...(0,model_text/* identifiersIn */.UX)(isGeneric ? `${conditions} ${body}` : conditions),
    ];
}
/** A pragma or a using-directive, which changes how the code after it is read. */
const reachesBeyondItself = (statement) => statement.kind === 'other' && /^(#|using (namespace|enum)\b)/.test(textOf(statement));

;// CONCATENATED MODULE: ./src/review/plan/dependence.ts

const macroDefinedBy = ({ kind, names }) => (kind === 'macro' ? names : []);
/** Follows a change through every statement that mentions what it altered. */
function followChange(index, { deltas, switched, isDownstream, altersOwner }) {
    const found = { names: new Set(), files: new Set(), opaque: new Set(), switched: [...switched] };
    const seen = new Set();
    const written = new Set(deltas.flatMap(({ added }) => added));
    // What a new macro call declares, no untouched code can have relied on.
    const isNewCall = (statement) => written.has(statement) && !reachesBeyondItself(statement);
    const alter = (located) => {
        const { path, statement } = located;
        if (seen.has(statement))
            return;
        seen.add(statement);
        found.files.add(path);
        if (statement.kind === 'include' || (statement.kind === 'assertion' && statement.owners.length === 0))
            return;
        const names = [...index.namesOf(statement), ...(altersOwner(located) ? statement.owners : [])];
        if (names.length === 0 && !isNewCall(statement))
            found.opaque.add(path);
        for (const name of names)
            found.names.add(name);
    };
    for (const { path, removed, added, rewritten, isOpaque } of deltas) {
        found.files.add(path);
        if (isOpaque)
            found.opaque.add(path);
        for (const statement of [...removed, ...added, ...rewritten.filter(({ isGeneric }) => isGeneric)])
            alter({ path, statement });
    }
    // A new member can make its namesake in another base ambiguous.
    const grown = [...written].flatMap(({ kind, owners }) => (kind === 'function' ? owners.slice(-1) : []));
    index.heirsWithSeveralBases(grown).forEach(alter);
    switched.forEach(alter);
    const direct = new Set(found.names);
    // Only a macro decides a condition, and only other macros decide what it expands to.
    const turning = new Set([...seen].flatMap(macroDefinedBy));
    for (const name of turning) {
        for (const located of index.testing(name))
            found.switched.push(located);
        for (const other of index.mentioning(name).flatMap(({ statement }) => macroDefinedBy(statement)))
            turning.add(other);
    }
    for (const name of found.names) {
        for (const located of index.mentioning(name))
            if (direct.has(name) || located.statement.kind === 'macro' || isDownstream(located.path))
                alter(located);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/review/plan/altered-names.ts

/** What the change removes from the files that count, or alters in them; undefined if it only adds. */
function alteredNames(impact, diff, counts) {
    const deltas = impact
        .deltas()
        .filter(({ path }) => counts(path))
        .map((delta) => ({ ...delta, added: [], rewritten: delta.rewritten.filter(({ isGeneric }) => isGeneric) }))
        .filter(({ removed, rewritten }) => rewritten.length > 0 || removed.some(({ kind }) => kind !== 'include'));
    if (deltas.length === 0)
        return undefined;
    const statements = deltas.flatMap(({ removed, rewritten }) => [...removed, ...rewritten]);
    const direct = new Set([...statements.flatMap(({ names }) => names), ...impact.namesIn(statements)]);
    const { isDownstream } = impact;
    const { names } = followChange(impact.index(), { deltas, switched: [], isDownstream, altersOwner: () => true });
    return {
        files: deltas.flatMap(({ path }) => diff.basePathOf(path) ?? []),
        direct,
        all: new Set([...direct, ...names]),
        isEdited: (file, line) => diff.linesOf(diff.headPathOf(file))?.removed.includes(line) ?? false,
    };
}

// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
;// CONCATENATED MODULE: ./src/review/stages/clients/blame.ts






/** How far an expression is followed above and below the line of an error. */
const MAX_STATEMENT_LINES = 6;
function withMembers(base, declaration, isOuterPublic) {
    const { kind, name, scope, path, access } = declaration;
    const isOffered = (file) => base.isPublic(file) || ((0,header_parts.partRoleOf)(base, file)?.hosts.some(base.isPublic) ?? false);
    const isPublic = isOuterPublic &&
        access !== 'private' &&
        !base.isHidden(path) &&
        isOffered(path) &&
        !declaration_names/* PLAINLY_PRIVATE */.EH.isPrivate(name) &&
        !(kind === 'macro' && declaration_names/* PLAINLY_PRIVATE */.EH.isPrivateMacro(name, declaration.parameters === undefined)) &&
        !scope.split('::').some((part) => base.conventions.isDetailName(part));
    const members = kind === 'record' ? declaration.members : kind === 'enum' ? declaration.enumerators : [];
    return [{ declaration, isPublic }, ...members.flatMap((member) => withMembers(base, member, isPublic))];
}
/** The statement around a line, as far as line ends show it. */
function statementAt(base, { path, line }) {
    const lines = base.files.source(path).bodyLines();
    const isEnd = (index) => /[;{}]\s*$|^\s*$/.test(lines[index] ?? '');
    let [first, last] = [line - 1, line - 1];
    while (line - first < MAX_STATEMENT_LINES && !isEnd(first - 1))
        first--;
    while (last - line < MAX_STATEMENT_LINES && !isEnd(last))
        last++;
    return lines.slice(first, last + 1).join(' ');
}
/** Finds the public declaration behind each error of one client. */
class Blame {
    input;
    byName;
    constructor(input) {
        this.input = input;
        const { base, declarations, isClient } = input;
        const library = declarations.filter(({ path }) => !isClient(path)).flatMap((one) => withMembers(base, one, true));
        this.byName = (0,collections/* groupBy */.$z)(library, ({ declaration }) => declaration.name);
    }
    /** The declarations of a name; of several, those that the change edits or whose scope the error speaks of. */
    meaningsOf(word, words) {
        const all = this.byName.get(word) ?? [];
        const isEdited = ({ declaration: { path, line } }) => this.input.altered.isEdited(path, line);
        const isInScope = ({ declaration }) => words.has((0,model_text/* identifiersIn */.UX)(declaration.scope).at(-1) ?? '');
        return [all.filter(isEdited), all.filter(isInScope)].find(({ length }) => length > 0) ?? all;
    }
    /** Checking a constant, taking the address of a function and declaring our names anew are no ordinary uses. */
    isOrdinaryUse(error, statement, { kind, name }) {
        const isOverloadable = kind === 'function' && this.input.language === 'c++' && /^\w+$/.test(name);
        const takesAddress = isOverloadable && new RegExp(`\\b${name}\\b(?!\\s*[(<])`).test(statement);
        const checksConstant = this.input.isClient(error.path) && /static_?assert|\bSTATIC_|\bsizeof\b/i.test(statement);
        return !takesAddress && !checksConstant && !(0,diagnostics/* isRedefinition */.D5)(error);
    }
    /** Past the first error, which others may only follow from, a message must itself name what changed. */
    of(error, isFirst) {
        const { base, altered, isClient } = this.input;
        const at = (0,diagnostic/* routeOf */.L)(error).find(({ path }) => isClient(path));
        const statement = at ? statementAt(base, at) : '';
        const written = (0,model_text/* identifiersIn */.UX)(statement);
        const quoted = (0,diagnostics/* namesInMessage */.Rv)(error).quoted.flatMap(model_text/* identifiersIn */.UX);
        const words = new Set([...quoted, ...written]);
        const unknown = (0,model_text/* identifiersIn */.UX)((0,diagnostics/* unknownNameIn */.NO)(error)?.name ?? '').at(-1);
        // A client that leaned on our includes for a library's name has itself to blame.
        const lacksForeignName = unknown !== undefined && written.includes(unknown) && !this.byName.has(unknown);
        if (!at || written.length === 0 || lacksForeignName)
            return undefined;
        const isInternal = (word) => base.conventions.isDetailName(word) ||
            (altered.all.has(word) && this.byName.has(word) && !this.meaningsOf(word, words).some(({ isPublic }) => isPublic));
        if (written.some(isInternal))
            return undefined;
        const suspects = [...words]
            .filter((word) => (isFirst ? altered.all.has(word) : altered.direct.has(word) && quoted.includes(word)))
            .flatMap((word) => this.meaningsOf(word, words))
            .flatMap(({ declaration, isPublic }) => (isPublic ? declaration : []));
        const culprit = (0,collections/* best */.bE)(suspects, ({ name, path, line }) => 8 * Number(name === unknown) +
            4 * Number(altered.isEdited(path, line)) +
            2 * Number(written.includes(name)) +
            Number(altered.direct.has(name)));
        if (!culprit || !this.isOrdinaryUse(error, statement, culprit))
            return undefined;
        return {
            symbol: culprit.qualified,
            declaredAt: { path: culprit.path, line: culprit.line },
            at: { path: at.path, line: at.line },
            problem: (0,diagnostics/* gistOf */.vs)(error),
            names: (0,collections/* unique */.Am)([...words, ...(0,model_text/* identifiersIn */.UX)(culprit.qualified)]),
        };
    }
}

;// CONCATENATED MODULE: ./src/review/stages/clients/choose-clients.ts

/** A test can take many seconds to compile, so only so many are. */
const MOST = 8;
/** Those that use only what builds on an altered name are less likely to show anything. */
const MOST_WITH_INDIRECT = 3;
const MOST_PER_NAME = 2;
/** The clients that reach a changed header, nearest first and then shortest first. */
function clientsReaching(project, changed, isClient) {
    const distances = new Map();
    for (const [file, cameFrom] of project.graph.reaching(changed))
        distances.set(file, cameFrom === undefined ? 0 : (distances.get(cameFrom) ?? 0) + 1);
    const textOf = (file) => project.files.source(file).code;
    // One that opens up private members is no ordinary client.
    const isOrdinary = (file) => !/#\s*define\s+(private|protected)\b/.test(textOf(file));
    return [...distances.keys()]
        .filter((file) => (0,model_paths/* isSource */.__)(file) && !(0,model_paths/* isModuleUnit */.jM)(file) && isClient(file) && isOrdinary(file))
        .sort((a, b) => (distances.get(a) ?? 0) - (distances.get(b) ?? 0) || textOf(a).length - textOf(b).length);
}
/** A few clients that together use as many of the altered names as possible. */
async function chooseClients(candidates, altered, wordsOf, canCompile) {
    const chosen = new Set();
    const uses = new Map();
    const rounds = [
        { names: altered.direct, mostPerName: 1, most: MOST },
        { names: altered.direct, mostPerName: MOST_PER_NAME, most: MOST },
        { names: altered.all, mostPerName: 1, most: MOST_WITH_INDIRECT },
    ];
    for (const { names, mostPerName, most } of rounds) {
        for (const client of candidates) {
            if (chosen.size >= most)
                break;
            const used = [...wordsOf(client)].filter((word) => names.has(word));
            const addsSomething = !chosen.has(client) && used.some((name) => (uses.get(name) ?? 0) < mostPerName);
            if (!addsSomething || !(await canCompile(client)))
                continue;
            chosen.add(client);
            for (const name of used)
                uses.set(name, (uses.get(name) ?? 0) + 1);
        }
    }
    return [...chosen];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/review/stages/clients/client-files.ts





const MAX_ENTRIES = 20_000;
/** Tests and examples of the project, and whatever `clients` names. */
function clientTest({ config, conventions, isLeftOut, isPublic }) {
    const isNamed = config.matcher(config.settings.clients);
    return (file) => isNamed(file) || (conventions.isAuxiliary(file) && !isLeftOut(file) && !isPublic(file));
}
/** The folder of the work tree that holds everything that a pattern can match. */
function folderAbove({ config, tree }, pattern) {
    const fixed = pattern.replace(/(^|\/)[^/]*[*?[{(!][^]*/, '');
    const folder = (0,files/* treePath */.ON)(tree.root, (0,files/* realPath */.Ye)(external_node_path_default().resolve(tree.root, config.folder, fixed)));
    return (0,model_paths/* isInTree */.mx)(folder) ? folder : undefined;
}
/** The code that `clients` names and that no commit holds, such as a downstream project that a step checked out. */
function untrackedClients(base) {
    const { config, tree } = base;
    const isNamed = config.matcher(config.settings.clients);
    const found = new Map();
    const entries = new Set(config.settings.clients.flatMap((pattern) => folderAbove(base, pattern) ?? []));
    for (const entry of entries) {
        const stat = external_node_fs_default().lstatSync(external_node_path_default().join(tree.root, entry), { throwIfNoEntry: false });
        const names = stat?.isDirectory() && entries.size < MAX_ENTRIES ? (0,files/* listFolder */.bt)(external_node_path_default().join(tree.root, entry)) : [];
        for (const name of names.sort())
            if (!name.startsWith('.'))
                entries.add((0,files/* joinPath */.uJ)(entry, name));
        const isNew = stat?.isFile() && (0,model_paths/* isCode */._m)(entry) && isNamed(entry) && (!tree.has(entry) || base.files.isAmbient(entry));
        const bytes = isNew ? (0,git_tree/* readWorkFile */.sq)(tree.root, entry) : undefined;
        if (bytes)
            found.set(entry, bytes);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/review/stages/clients/compile-clients.ts











const MAX_ERRORS = 20;
const withFiles = (side, files, work) => files.size > 0 ? side.rewritten(files, work) : work(side);
/** A client that does not compile at the base, for want of its build's flags, shows nothing. */
async function compileClient(sides, client, dialect) {
    const { base, head, altered, isClient } = sides;
    const { errors } = await (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, client, dialect));
    if (errors.length === 0)
        return [];
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, client, dialect);
    if (!(0,compile_alone/* isClean */.AG)(await (0,compile_alone/* compileAlone */.H7)(base, fileFlags)))
        return [];
    const { declarations = [] } = (await (0,compile_alone/* parseAlone */.X4)(base, fileFlags, { declarations: true })) ?? {};
    const blame = new Blame({ base: base.project, declarations, language: dialect.language.value, altered, isClient });
    return errors
        .slice(0, MAX_ERRORS)
        .map((error, index) => blame.of(error, index === 0))
        .filter(collections/* isDefined */.O9);
}
async function compileChosen(input, sides) {
    const { base, altered, isClient } = sides;
    const { graph, files } = base.project;
    const dialectOf = (0,collections/* memoize */.Bj)((client) => (0,flags_dialects/* dialectsOf */.jy)(base.project, client, input.configurations[0])[0]);
    const wordsOf = (0,collections/* memoize */.Bj)((client) => {
        const own = [...graph.reachFrom([client], ({ to = '' }) => isClient(to)).keys()];
        return new Set(own.flatMap((file) => [...files.source(file).identifiers()]));
    });
    const canCompile = (0,collections/* memoize */.Bj)(async (client) => {
        const dialect = dialectOf(client);
        return dialect !== undefined && (await (0,missing_includes/* unprovidedIncludes */.cf)(base, client, dialect)).length === 0;
    });
    const candidates = clientsReaching(base.project, altered.files, isClient);
    const chosen = input.plan.share(await chooseClients(candidates, altered, wordsOf, canCompile));
    const broken = await Promise.all(chosen.map((client) => compileClient(sides, client, dialectOf(client))));
    return (0,collections/* uniqueBy */.pD)(broken.flat(), ({ symbol }) => symbol);
}
function notesOnPatterns({ config, graph }, untracked) {
    if (config.settings.clients.length === 0)
        return [];
    const sources = [...graph.codeFiles(), ...untracked].filter(model_paths/* isSource */.__);
    return config.settings.clients
        .filter((pattern) => !sources.some(config.matcher([pattern])))
        .map((pattern) => `\`clients\` names ${(0,model_text/* code */.aY)(pattern)}, which holds no C or C++ source inside the repository's folder. Check it out there in an earlier step, or correct the name.`);
}
/** Compiles the base's own tests and examples, as they were, against the headers of the head. */
async function compileClients(input) {
    const { project } = input.base;
    const { impact, diff } = input.plan;
    const isClient = clientTest(project);
    const untracked = untrackedClients(project);
    const notes = notesOnPatterns(project, untracked.keys());
    const hasClients = untracked.size > 0 || project.graph.codeFiles().some((file) => (0,model_paths/* isSource */.__)(file) && isClient(file));
    const altered = hasClients && impact ? alteredNames(impact, diff, (file) => !isClient(file)) : undefined;
    if (!altered)
        return { broken: [], notes };
    const edited = [...diff.byPath.values()].flatMap(({ basePath }) => basePath && (0,model_paths/* isCode */._m)(basePath) && isClient(basePath) ? basePath : []);
    const asTheyWere = new Map(edited.map((file) => [file, project.tree.read(file) ?? Buffer.alloc(0)]));
    const broken = await withFiles(input.base, untracked, (base) => withFiles(input.head, new Map([...asTheyWere, ...untracked]), (head) => compileChosen(input, { base, head, altered, isClient })));
    return { broken, notes };
}

;// CONCATENATED MODULE: ./src/review/pipeline-api.ts











const tagOf = (name) => `name ${name}`;
/** A break that the comparison finds accounts for the errors of every client that names it. */
function explainingClients(judged) {
    const { symbol, explains = [] } = judged.suspicion;
    const name = (0,model_text/* identifiersIn */.UX)(symbol.replace(/::operator\b.*|<.*>/gs, '')).at(-1) ?? symbol;
    return { ...judged, suspicion: { ...judged.suspicion, explains: [...explains, tagOf(name)] } };
}
function judgeClient({ symbol, declaredAt, at, problem, names }) {
    return {
        suspicion: {
            rule: stage_rules/* breaksClient */.QE.id,
            order: 0,
            symbol,
            what: `${at.path}:${at.line}, as it was before this change, uses ${(0,model_text/* code */.aY)(symbol)} and no longer compiles: ${problem}`,
            cause: `client of ${symbol}`,
            at: { side: 'base', ...declaredAt },
            explainedBy: names.map(tagOf),
        },
        judgement: { impact: 'source', effect: 'Code like it breaks for your users too.' },
        header: declaredAt.path,
        headers: [declaredAt.path],
    };
}
/** A dependent that was not compared by itself still shows what changed in the headers that it includes. */
function withIncluders({ head: { project }, plan }, verdicts) {
    const includersOf = (0,collections/* memoize */.Bj)((header) => [...project.graph.reaching([header], include_graph/* isUnconditional */.y).keys()].filter((path) => plan.all.get(path)?.involvement === 'affected' && !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(project, path)));
    return verdicts.map((verdict) => ({
        ...verdict,
        headers: (0,collections/* unique */.Am)([...verdict.headers, ...verdict.headers.flatMap(includersOf)]),
    }));
}
/** A change to the build or the sources that leaves every header alone is no occasion to review `accept`. */
const hasWork = ({ plan, head }) => plan.all.size + plan.withdrawn.length > 0 || plan.diff.byPath.has(head.project.config.file ?? '');
/** Gathers what breaks clients, from every stage that can tell, and gives each break its level. */
async function finishApi(workspace, { api, compile, policy }, outcomes, options) {
    if (!api || !hasWork(api.input))
        return { verdicts: [], rulings: [], notes: [], gaps: [] };
    const { input } = api;
    const wantsClients = policy.apiLevelOf(stage_rules/* breaksClient */.QE.id, 'source') !== 'off';
    const [seen, clients] = await Promise.all([
        judgeSeenChanges(input, api.seen),
        wantsClients ? compileClients(input) : { broken: [], notes: [] },
    ]);
    const judged = [
        ...outcomes.flatMap((outcome) => outcome.judged ?? []),
        ...input.plan.withdrawn.map((withdrawn) => judgeWithdrawn(input, withdrawn)),
        ...seen.judged.map(explainingClients),
        ...clients.broken.map(judgeClient),
    ];
    const unreleased = await unreleasedBreaks(workspace, { ...compile, ...input }, judged, options.isCheckedOut);
    const result = applyApiPolicy(input, judged, { policy, labels: options.labels, unreleased: unreleased.reasons });
    return {
        ...result,
        verdicts: withIncluders(input, result.verdicts),
        notes: [...unreleased.notes, ...clients.notes, ...result.notes],
        gaps: seen.gaps,
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/heap.ts
var heap = __webpack_require__(86211);
// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(81847);
// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(76853);
;// CONCATENATED MODULE: ./src/review/plan/statement-names.ts


// What a statement seems to declare. Too many names only cost time, and with none the statement counts as unknown.
const KEYWORDS = new Set(`alignas alignof auto bool char class concept const consteval constexpr constinit decltype default delete double enum
  explicit extern final float friend inline int long mutable namespace noexcept operator override private protected public
  register requires restrict return short signed sizeof static struct template thread_local throw typedef typename union
  unsigned using virtual void volatile _Alignas _Atomic _Bool _Noreturn _Thread_local __asm__ __attribute__ __declspec
  __extension__ __inline __inline__ __restrict __typeof__ asm typeof`.split(/\s+/));
const wordsIn = (text) => (0,model_text/* identifiersIn */.UX)(text).filter((word) => !KEYWORDS.has(word));
const isMacroLike = (word) => /^[A-Z_][A-Z\d_]+$/.test(word);
const MAX_NESTING = 32;
/** Empties parentheses and braces, and drops template arguments, attributes and array bounds. */
function flatten(text) {
    let flat = text
        .replace(/\boperator\s*(\(\s*\)|\[\s*\]|[^\w\s(]+)/g, 'operator ')
        .replace(/\(\s*(?:[\w:]+\s*)?[*&^]\s*(?:const\s+)?(\w+)\s*(?:\[\w*\]\s*)?\)(?=\s*[([])/g, ' * $1 ');
    for (let depth = 0, previous = ''; previous !== flat && depth < MAX_NESTING; depth++) {
        previous = flat;
        flat = flat.replace(/\([^()]*\)/g, '@').replace(/\{[^{}]*\}/g, '#');
    }
    for (let depth = 0, previous = ''; previous !== flat && depth < MAX_NESTING; depth++) {
        previous = flat;
        flat = flat.replace(/(?<=\w ?)<[^<>;]*>|\[[^[\]]*\]/g, ' ');
    }
    return flat.replace(/\b(\w+) ?@/g, (call, word) => (KEYWORDS.has(word) && word !== 'operator' ? ' ' : call));
}
/** The function that flattened text declares: what stands before the first parentheses that are not a macro's. */
function functionIn(flat) {
    const head = flat.replace(/=[^]*/, '');
    if (/\boperator\b/.test(head))
        return { name: 'operator', hasResult: true, owners: [] };
    const call = [...head.matchAll(/\b(\w+) ?@/g)].find(([, word = '']) => !isMacroLike(word));
    if (!call?.[1])
        return undefined;
    const before = head.slice(0, call.index);
    const owners = [...before.matchAll(/\b(\w+) *::/g)].map(([, owner = '']) => owner);
    const isSpecial = /~ ?$/.test(before) || owners.at(-1) === call[1];
    const result = before.replace(/\b(template|explicit|inline|constexpr|static|extern|virtual)\b/g, '');
    return { name: call[1], hasResult: !isSpecial && /\w/.test(result), owners };
}
/** The last word of a declarator, and the last that is not written like a macro. */
function lastWords(declarator) {
    const words = wordsIn(declarator.replace(/=[^]*|(?<!:):(?!:)[^]*/, ''));
    const last = words.findLastIndex((word) => !isMacroLike(word));
    return words.slice(Math.max(0, last));
}
/** The names of variables, fields, aliases and tags in flattened text. */
const declaratorsIn = (flat) => (0,collections/* unique */.Am)(flat.split(/[,#]/).flatMap(lastWords));
/** The first word of each item between the braces of an enum. */
const enumeratorsIn = (text) => [...text.slice(text.indexOf('{')).matchAll(/[{,] ?(\w+)/g)].map(([, name = '']) => name);

;// CONCATENATED MODULE: ./src/review/plan/split-code.ts



const MAX_DEPTH = 64;
const GENERIC = /\b(template|constexpr|consteval|auto)\b|\b\w*CONSTEXPR\w*\b/;
const ACCESS = /(public|protected|private)\s*:(?!:)/y;
/** A macro alone on its line, as one that opens a namespace; not the result type of a function below it. */
const LONE_MACRO = /[A-Z_][A-Z\d_]+(?:\([^\n;{}]*\))?[ \t]*\n(?!\s*(?:\{|\w+\s*\())/y;
const tidy = (text) => text.replace(/\s+/g, ' ').trim();
/** Where each opening brace closes; undefined if they do not pair up, as when two branches open one block. */
function pairBraces(body) {
    const pairs = new Map();
    const open = [];
    for (const { 0: brace, index } of body.matchAll(/[{}]/g)) {
        if (brace === '{')
            open.push(index);
        else if (open.length === 0)
            return undefined;
        else
            pairs.set(open.pop() ?? 0, index);
        if (open.length > MAX_DEPTH)
            return undefined;
    }
    return open.length === 0 ? pairs : undefined;
}
class Splitter {
    file;
    braces;
    statements = [];
    body;
    lineAt;
    nextDirective = 0;
    constructor(file, braces) {
        this.file = file;
        this.braces = braces;
        this.body = file.body();
        this.lineAt = (0,scan_directives/* lineCounter */.LX)(this.body);
    }
    split(from, to, outer) {
        let place = outer;
        for (let at = this.skipSpace(from); at < to; at = this.skipSpace(at)) {
            const label = this.matchAt(ACCESS, at);
            const macro = label ?? this.matchAt(LONE_MACRO, at);
            if (label)
                place = { ...outer, label: `${outer.label} ${tidy(label)}` };
            else if (macro)
                this.add(place, 'other', [], at, at + macro.length);
            at = macro ? at + macro.length : this.readStatement(at, to, place);
        }
    }
    matchAt(pattern, at) {
        pattern.lastIndex = at;
        return pattern.exec(this.body)?.[0];
    }
    skipSpace(at) {
        return at + (this.matchAt(/[\s;]*/y, at)?.length ?? 0);
    }
    /** The next `;` or `{` outside parentheses. */
    nextStop(from, to) {
        for (let at = from, depth = 0; at < to; at++) {
            const char = this.body[at];
            if (depth <= 0 && (char === ';' || char === '{'))
                return at;
            if (char === '(')
                depth++;
            else if (char === ')')
                depth--;
        }
        return to;
    }
    semicolonAfter(from, to) {
        let stop = this.nextStop(from, to);
        while (stop < to && this.body[stop] === '{')
            stop = this.nextStop((this.braces.get(stop) ?? to) + 1, to);
        return stop;
    }
    /** Past a function's body, which in a constructor may follow initialisers in braces. */
    endOfBody(stop, to) {
        let end = stop;
        for (let open = stop; this.braces.has(open); open = this.nextStop(end, to)) {
            end = (this.braces.get(open) ?? to) + 1;
            if (!this.matchAt(/\s*(,|\{|\.\.\.|catch\b)/y, end))
                break;
        }
        return end;
    }
    readStatement(start, to, place) {
        const stop = this.nextStop(start, to);
        const close = this.braces.get(stop);
        const head = tidy(this.body.slice(start, stop));
        const flat = flatten(head);
        const callable = functionIn(flat);
        if (close !== undefined && /\bnamespace\b[\w\s:@]{0,200}$/.test(flat)) {
            const namespaces = [...place.namespaces, ...wordsIn(flat)];
            this.split(stop + 1, close, { ...place, namespaces, label: `${place.label} ${head}` });
            return close + 1;
        }
        if (callable && !/^(typedef|using|static_assert|_Static_assert)\b/.test(flat)) {
            const owners = place.owners.length > 0 || callable.hasResult ? place.owners : callable.owners;
            const isPlain = callable.hasResult && !/\b(virtual|override|final)\b/.test(flat);
            const end = this.endOfBody(stop, to);
            const [kind, names] = isPlain ? ['function', [callable.name]] : ['other', []];
            this.add({ ...place, owners }, kind, [...names], start, stop, end);
            return Math.max(end, start + 1);
        }
        const isTagged = /\b(class|struct|union|enum)\b/.test(flat);
        if (close !== undefined && !isTagged && flat.endsWith('@') && !flat.includes('=')) {
            // A macro call with a body or, after a result type, a function with a name in capitals.
            this.add(place, 'other', /\w[ *&]{1,8}\w+ ?@$/.test(flat) ? wordsIn(flat).slice(-1) : [], start, close + 1);
            return close + 1;
        }
        const end = this.semicolonAfter(stop, to);
        if (close !== undefined && isTagged && !/\benum\b|=/.test(flat))
            this.readClass(start, stop, end, place);
        else
            this.readOther(start, end, place);
        return Math.max(end, start + 1);
    }
    readClass(start, open, end, place) {
        const close = this.braces.get(open) ?? end;
        const [head, tail] = [tidy(this.body.slice(start, open)), tidy(this.body.slice(close + 1, end))];
        const names = [...declaratorsIn(flatten(head).replace(/(?<!:):(?!:).*/, '')), ...declaratorsIn(flatten(tail))];
        this.add(place, 'other', names, start, open + 1).head += tail;
        const label = `${place.label} ${head}`;
        const isGeneric = place.isGeneric || GENERIC.test(head);
        this.split(open + 1, close, { ...place, owners: [...place.owners, ...names], label, isGeneric });
    }
    readOther(start, end, place) {
        const text = tidy(this.body.slice(start, end));
        const isAssertion = /^(static_assert|_Static_assert)\b/.test(text);
        const enumerators = /\benum\b(?! (class|struct)\b)[^({]{0,200}\{/.test(text) ? enumeratorsIn(text) : [];
        const isUnknown = isAssertion || /^using (namespace|enum)\b/.test(text);
        const flat = flatten(text);
        const names = isUnknown ? [] : [...declaratorsIn(flat), ...enumerators];
        // A static member of a template, defined outside it, has nothing to do with its namesakes.
        const owner = /^template\b[^=#]{0,300}\b(\w+) +:: ?\w+ *(?:[=#]|$)/.exec(flat)?.[1];
        const owners = owner === undefined ? place.owners : [...place.owners, owner];
        this.add({ ...place, owners }, isAssertion ? 'assertion' : 'other', names, start, end);
    }
    conditionsAt(line) {
        const { directives } = this.file;
        while ((directives[this.nextDirective]?.line ?? Infinity) < line)
            this.nextDirective++;
        const last = directives[this.nextDirective - 1];
        return conditionsOf(this.file, last && (0,scan_directives/* opensBranch */.it)(last) ? last : last?.parent);
    }
    textOf(from, to) {
        const written = this.file.text.slice(from, to);
        // Raw strings are blank in the code, and the spaces in any literal count.
        const literals = written.includes('R"') ? [written] : (this.file.code.slice(from, to).match(/"[^"\n]*"/g) ?? []);
        return tidy(this.file.code.slice(from, to)) + literals.join('');
    }
    add(place, kind, names, from, to, end = to) {
        const line = this.lineAt(from);
        const conditions = this.conditionsAt(line);
        const text = this.textOf(from, to);
        const statement = {
            kind,
            line,
            names,
            namespaces: place.namespaces,
            owners: place.owners,
            conditions,
            head: `${place.label}\n${conditions}\n${text}`,
            body: this.textOf(to, end),
            isGeneric: place.isGeneric || GENERIC.test(text),
        };
        this.statements.push(statement);
        return statement;
    }
}
/** The declarations and members in a file's code; undefined if its blocks cannot be told apart. */
function splitCode(file) {
    const braces = pairBraces(file.body());
    const splitter = braces && new Splitter(file, braces);
    splitter?.split(0, file.body().length, { namespaces: [], owners: [], label: '', isGeneric: false });
    return splitter?.statements;
}

;// CONCATENATED MODULE: ./src/review/plan/statements.ts




const MAX_BRANCHES = 200;
const UNKNOWN = { kind: 'other', line: 1, conditions: '', body: '', isGeneric: false };
const unknown = (head) => ({ ...UNKNOWN, names: [], namespaces: [], owners: [], head });
function directiveStatement(file, directive) {
    const { name, argument, line } = directive;
    if ((0,scan_directives/* opensBranch */.it)(directive) || name === 'endif' || (name === 'pragma' && argument === 'once'))
        return [];
    const conditions = conditionsOf(file, directive.parent);
    const common = { ...unknown(`\n${conditions}\n#${name} ${argument}`), line, conditions };
    if (name === 'define' || name === 'undef')
        return [{ ...common, kind: 'macro', names: [(0,scan_directives/* macroNameOf */.bh)(directive)] }];
    if (/^(include|import)/.test(name))
        return [{ ...common, kind: 'include' }];
    const onlyDiagnoses = /^(error|warning)$/.test(name) || /^((GCC|clang) diagnostic|warning)\b/.test(argument);
    return [onlyDiagnoses ? { ...common, kind: 'assertion' } : common];
}
/** Each statement repeats the conditions above it, which must not add up to the square of the file. */
function hasEndlessConditions({ directives }) {
    const depths = new Map();
    for (const branch of directives.filter(scan_directives/* opensBranch */.it)) {
        depths.set(branch, (depths.get(branch.previous ?? branch.parent) ?? 0) + 1);
        if ((depths.get(branch) ?? 0) > MAX_BRANCHES)
            return true;
    }
    return false;
}
function split(file) {
    if (hasEndlessConditions(file))
        return [unknown(`\n\n${file.essence()}`)];
    // The body lacks these, and so do the statements.
    const linkages = (file.code.match(/extern\s*"C(\+\+)?"/g) ?? []).map((text) => ({
        ...unknown(text),
        kind: 'assertion',
    }));
    return [
        ...(splitCode(file) ?? [unknown(`\n\n${file.essence()}`)]),
        ...file.directives.flatMap((directive) => directiveStatement(file, directive)),
        ...linkages,
    ].sort((a, b) => a.line - b.line);
}
/** A file in pieces. They only choose what to compile; what they get wrong must err towards compiling more. */
const statementsOf = (0,collections/* memoizeWeakly */.qe)(split);

;// CONCATENATED MODULE: ./src/review/plan/delta.ts




/** A file of the tree, or `<name>` for one outside it. */
const targetOf = ({ to, include }) => to ?? (0,source_file/* asWritten */.qm)({ spelling: include.spelling, angled: true });
function includesAmong({ graph }, path, statements) {
    const lines = new Set(statements.filter(({ kind }) => kind === 'include').map(({ line }) => line));
    return graph
        .edgesFrom(path)
        .filter(({ include }) => lines.has(include.line))
        .map(targetOf);
}
function guardOf({ files }, path) {
    const { pragmaOnce, macro, mismatched, inverted } = files.source(path).guard();
    return [pragmaOnce, macro, mismatched, inverted].join();
}
function deltaOf(head, base, diff, { path, basePath, status }) {
    const before = basePath === undefined ? [] : statementsOf(base.files.source(basePath));
    const after = status === 'deleted' ? [] : statementsOf(head.files.source(path));
    const map = new line_map/* LineMap */.H(before.map((statement) => statement.head), after.map((statement) => statement.head));
    const removed = map.removed.map((position) => before[position - 1]).filter(collections/* isDefined */.O9);
    const added = map.added.map((position) => after[position - 1]).filter(collections/* isDefined */.O9);
    const isRemoved = new Set(removed);
    const rewritten = before.flatMap((old, index) => {
        const now = isRemoved.has(old) ? undefined : after[map.toAfter(index + 1) - 1];
        return now && now.body !== old.body ? [now] : [];
    });
    const isOnBothSides = basePath !== undefined && status !== 'deleted';
    return {
        path,
        removed,
        added,
        rewritten,
        lostIncludes: includesAmong(base, basePath ?? path, removed).map((target) => diff.headPathOf(target)),
        gainedIncludes: includesAmong(head, path, added),
        isOpaque: head.files.source(path).defect !== undefined ||
            (isOnBothSides && guardOf(base, basePath) !== guardOf(head, path)) ||
            (isOnBothSides && removed.length + added.length + rewritten.length === 0),
    };
}

;// CONCATENATED MODULE: ./src/review/plan/joint-units.ts


/** Keeps the compiler's memory within a few hundred megabytes. */
const MAX_MEMBERS = 100;
/** How many of the latest units a header is tried in. */
const MAX_TRIES = 12;
/** Headers in an order in which each is read, for all that matters to the change, as it would be alone. */
class Unit {
    project;
    impact;
    members = [];
    read = new Set();
    contexts = new Map();
    targets = new Map();
    constructor(project, impact) {
        this.project = project;
        this.impact = impact;
    }
    /** Adds the header if it fits. */
    take(header) {
        const order = this.impact.order();
        const added = order.after(this.read, header);
        const contexts = order.contexts(this.read, added);
        const isReadAlike = [...order.contextsAlone(header)].every(([file, context]) => (this.contexts.get(file) ?? contexts.get(file)) === context);
        // The unit has the search folders of all its members, so one spelling must mean one file.
        const searched = [...added]
            .flatMap(this.project.graph.edgesFrom)
            .filter(({ to, root }) => to === undefined || root !== undefined)
            .map((edge) => [edge.include.spelling ?? '', targetOf(edge)]);
        const findsSameFiles = searched.every(([spelling, target]) => (this.targets.get(spelling) ?? target) === target);
        if (this.members.length > 0 && !(isReadAlike && findsSameFiles))
            return false;
        this.members.push(header);
        for (const file of added)
            this.read.add(file);
        for (const [file, context] of contexts)
            this.contexts.set(file, context);
        for (const [spelling, target] of searched)
            this.targets.set(spelling, target);
        return true;
    }
}
/**
 * Packs headers with the same flags into as few units as will do. One that may have lost something follows only
 * headers that it includes anyway, so that no neighbour makes up for the loss.
 */
function packUnits(project, impact, headers, mayLack = impact.losesSomething) {
    const order = impact.order();
    const smallestFirst = [...headers].sort((a, b) => order.alone(a).size - order.alone(b).size || (0,collections/* compareText */.n6)(a, b));
    const byLoss = (0,collections/* groupBy */.$z)(smallestFirst, mayLack);
    const units = [];
    const place = (header, candidates) => {
        const open = candidates.filter(({ members }) => members.length < MAX_MEMBERS).slice(-MAX_TRIES);
        if (open.reverse().some((unit) => unit.take(header)))
            return;
        const unit = new Unit(project, impact);
        unit.take(header);
        units.push(unit);
    };
    for (const header of byLoss.get(true) ?? [])
        place(header, units.filter(({ members }) => members.every((member) => order.certain(header).has(member))));
    for (const header of byLoss.get(false) ?? [])
        place(header, units);
    return units.map(({ members }) => members);
}

// EXTERNAL MODULE: ./src/rules/file/forward-declarable.ts
var forward_declarable = __webpack_require__(77535);
// EXTERNAL MODULE: ./src/rules/file/unused-include.ts
var unused_include = __webpack_require__(84907);
// EXTERNAL MODULE: ./src/rules/file/broken-guard.ts
var broken_guard = __webpack_require__(56085);
// EXTERNAL MODULE: ./src/rules/file/missing-guard.ts
var missing_guard = __webpack_require__(70814);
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

;// CONCATENATED MODULE: ./src/review/stages/lint/file-compiler.ts




/** Each probe is numbered from a multiple of this, so that an error tells which one it is in. */
const LINES_PER_PROBE = 100;
/** A rule asked the compiler and got no answer. */
class Unanswered extends Error {
    abort;
    constructor(abort) {
        super((0,model_abort/* describeAbort */.e)(abort));
        this.abort = abort;
    }
}
async function compileOrThrow(side, trial) {
    const result = await side.compile(trial);
    if (result.aborted)
        throw new Unanswered(result.aborted);
    return result;
}
function withFlags(fileFlags, flags) {
    const added = flags.map((name) => ({ kind: 'user', origin: 'the warning flags', value: { name } }));
    return { ...fileFlags, options: [...fileFlags.options, ...added] };
}
const probeIndexOf = (error) => Math.floor(((0,diagnostic/* routeOf */.L)(error).find(({ path }) => path === diagnostic/* PROBE_FILE */.Y)?.line ?? 0) / LINES_PER_PROBE) - 1;
const isOnlyDirectives = ({ after }) => after.split('\n').every((line) => line.startsWith('#'));
const makesErrors = (flag) => /^-(Werror|pedantic-errors)/.test(flag);
/** The same warnings, each one an error and none the last. */
const allAsErrors = (flags) => [
    ...flags.filter((flag) => !/^-W(no-error|fatal-errors)/.test(flag)),
    '-Werror',
];
/** Answers the questions of the rules about one file on one side. */
class FileCompiler {
    side;
    fileFlags;
    /** The user's warning flags that this compiler turned out not to know. */
    unknownFlags = new Set();
    constructor(side, fileFlags) {
        this.side = side;
        this.fileFlags = fileFlags;
    }
    dialectFor({ header = this.fileFlags.file, language }) {
        const { dialect } = this.fileFlags;
        if (language === undefined || language === dialect.language.value)
            return dialect;
        const { project } = this.side;
        const [other] = language === 'c++'
            ? (0,flags_dialects/* cppDialectsOf */.Ud)(project, header, dialect.configuration)
            : (0,flags_dialects/* dialectsOf */.jy)(project, header, dialect.configuration, { value: 'c', origin: 'trial' });
        return { ...dialect, language: other?.language ?? dialect.language, standard: other?.standard, donor: other?.donor };
    }
    flagsFor(subject) {
        return (0,file_flags/* fileFlagsFor */.nf)(this.side.project, subject.header ?? this.fileFlags.file, this.dialectFor(subject));
    }
    async accepts(probes, subject = {}) {
        if (probes.length === 0)
            return [];
        const fileFlags = this.flagsFor(subject);
        const source = [
            ...probes.flatMap(({ before }) => before ?? []),
            `#line 1\n${(0,file_flags/* includeLine */.vV)(fileFlags.file)}`,
            ...probes.map(({ after }, index) => `#line ${(index + 1) * LINES_PER_PROBE}\n${after}`),
        ].join('\n');
        const { errors } = await compileOrThrow(this.side, {
            fileFlags,
            source,
            onlyPreprocesses: probes.every(isOnlyDirectives),
        });
        const refused = new Set(errors.map(probeIndexOf));
        return refused.has(-1) ? undefined : probes.map((_, index) => !refused.has(index));
    }
    async pragmas(subject = {}) {
        const fileFlags = this.flagsFor(subject);
        const { family } = await this.side.tools.compilerFor(fileFlags.dialect).version();
        // A pragma outside the guard acts again on the second inclusion.
        const times = this.side.project.files.source(fileFlags.file).completesGuard() ? 2 : 1;
        const trial = { fileFlags, source: (0,file_flags/* includeLine */.vV)(fileFlags.file).repeat(times), onlyPreprocesses: true };
        const { pragmas } = await compileOrThrow(this.side, trial);
        return pragmas?.filter(({ text }) => family === 'clang' || !text.startsWith('clang'));
    }
    async knownWarningFlags({ dialect, warnings }) {
        const flags = warnings.map(({ name }) => name).filter((flag) => /^-(W|w$|pedantic)/.test(flag));
        if (flags.every((flag) => /^-(Wno-|w$)/.test(flag)))
            return [];
        // An empty file draws a pedantic warning of its own.
        const lead = ['-includestddef.h', '-Werror'];
        const toolchain = this.side.tools.compilerFor(dialect);
        const known = (await toolchain.known(dialect.language.value, [...lead, ...flags])).slice(lead.length);
        const isOwnLanguage = dialect === this.fileFlags.dialect;
        for (const flag of flags)
            if (isOwnLanguage && !known.includes(flag))
                this.unknownFlags.add(flag);
        return known;
    }
    async warnings(subject = {}) {
        const fileFlags = this.flagsFor(subject);
        const flags = await this.knownWarningFlags(fileFlags);
        if (flags.length === 0)
            return [];
        const plain = {
            ...fileFlags,
            options: fileFlags.options.filter(({ value }) => !fileFlags.warnings.includes(value)),
        };
        const errorsUnder = async (some) => (await compileOrThrow(this.side, { fileFlags: withFlags(plain, some), source: (0,file_flags/* includeLine */.vV)(fileFlags.file) }))
            .errors;
        const found = await errorsUnder(allAsErrors(flags));
        const asGiven = flags.filter((flag) => flag !== '-Wfatal-errors');
        const fatal = found.length > 0 && flags.some(makesErrors) ? await errorsUnder(asGiven) : [];
        const placeOf = ({ path, line, column }) => `${line} ${column} ${path}`;
        const fatalPlaces = new Set(fatal.map(placeOf));
        return found.map((warning) => ({ ...warning, isError: fatalPlaces.has(placeOf(warning)) }));
    }
}

// EXTERNAL MODULE: ./src/project/stdlib/reserved-names.ts
var reserved_names = __webpack_require__(9661);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/project/includes/changed-code.ts
var changed_code = __webpack_require__(13025);
;// CONCATENATED MODULE: ./src/project/includes/fresh-names.ts





const known = new WeakMap();
/** With `bool`, which the scan takes for a keyword, though C before C23 lets a header declare it. */
function namesDeclaredIn(file) {
    const names = known.get(file) ?? new Map((0,declared_names/* declaredNames */.f)(file));
    if (!known.has(file) && /\bbool\s*;/.test(file.body()))
        names.set('bool', 2);
    known.set(file, names);
    return names;
}
const macrosIn = (file, verbs = /^define$/) => file.directives.filter((one) => verbs.test(one.name) && one !== file.guard().definition).map(scan_directives/* macroNameOf */.bh);
function lineOf(file, name, older) {
    const pattern = new RegExp(`\\b${name}\\b`);
    const lines = file.codeLines();
    const added = older?.lines.added.find((line) => pattern.test(lines[line - 1] ?? ''));
    return added ?? Math.max(1, lines.findIndex((text) => pattern.test(text)) + 1);
}
function ownFreshNames(project, { path, older }) {
    const file = project.files.source(path);
    const changed = (0,changed_code/* changedCode */.wW)(file, older);
    const old = older && !/#[ \t]*(if|el|endif)/.test(changed) ? older : undefined;
    const restated = old && namesDeclaredIn(new source_file/* SourceFile */.sC(Buffer.from((0,changed_code/* changedStatements */.vz)(file, old))));
    const inDirectives = new Set(macrosIn(new source_file/* SourceFile */.sC(Buffer.from(changed)), /^(define|undef)$/));
    const isFresh = ([name, weight]) => !old || namesDeclaredIn(old.file).get(name) !== weight || inDirectives.has(name) || (restated?.get(name) ?? 0) > 0;
    const macros = new Set(macrosIn(file, /^(define|undef)$/));
    return (0,collections/* unique */.Am)([...[...namesDeclaredIn(file)].filter(isFresh).map(([name]) => name), ...inDirectives])
        .filter((name) => name !== '' && name !== file.guard().macro)
        .map((name) => ({ name, home: path, kind: macros.has(name) ? 'macro' : 'declaration' }));
}

// EXTERNAL MODULE: ./src/project/includes/meeting.ts
var meeting = __webpack_require__(7654);
;// CONCATENATED MODULE: ./src/project/includes/name-index.ts

/** Up to this many names, a search for them is faster than cutting the text into words. */
const MAX_ALTERNATION = 200;
/** Looks for some names in the raw text of all headers, in one pass. */
function indexNames({ graph, files }, names, words) {
    const pattern = names.size > MAX_ALTERNATION ? /\w+/g : new RegExp(`\\b(?:${[...names].join('|') || '(?!)'})\\b`, 'g');
    const mentions = new Map([...names].map((name) => [name, new Set()]));
    const definitions = new Map([...words].map((word) => [word, new Set()]));
    const headers = names.size + words.size > 0 ? graph.codeFiles().filter((path) => !(0,model_paths/* isSource */.__)(path)) : [];
    for (const header of headers) {
        const text = files.text(header);
        for (const name of text.match(pattern) ?? [])
            mentions.get(name)?.add(header);
        for (const [, word = ''] of text.matchAll(/#[ \t]*define[ \t]+(\w+)/g))
            definitions.get(word)?.add(header);
    }
    return {
        mentioning: (name) => [...(mentions.get(name) ?? [])],
        defining: (word) => [...(definitions.get(word) ?? [])],
    };
}

;// CONCATENATED MODULE: ./src/project/includes/conflict-suspects.ts










// The text only proposes which two headers to try together. The compiler decides.
const MAX_RIVALS_PER_NAME = 8;
const MAX_NEIGHBOURS = 24;
/** Every header spells these, and every standard header brings them. */
const EVERYWHERE = new Set(['size_t', 'wchar_t', 'NULL']);
/** Their macros are words of everyday code, and few programs include them. */
const RARE_HEADERS = /^(complex|tgmath|iso646|stdnoreturn|stdalign|threads)\.h$/;
/** Proposes the pairs of headers to try for one change. */
class SuspectFinder {
    project;
    headers;
    touched;
    reachOf = (0,collections/* memoize */.Bj)((path) => this.project.graph.reachFrom([path]));
    entryOf = (0,collections/* memoize */.Bj)((path) => (0,meeting/* publicEntryOf */.dc)(this.project, path));
    constructor(project, headers) {
        this.project = project;
        this.headers = headers;
        this.touched = new Set(headers.map(({ path }) => path));
    }
    newIncludesOf({ path, older }) {
        const had = new Set(older?.file.includes().map(({ spelling }) => spelling));
        return this.project.history
            ? this.project.graph.edgesFrom(path).filter(({ include }) => !had.has(include.spelling))
            : [];
    }
    /** What the headers that it newly includes declare. For a new header, what its includes conflict with is old. */
    includedNames(header) {
        const { project } = this;
        const before = header.older && project.history?.base.graph.reachFrom([header.older.path]);
        return this.newIncludesOf(header).flatMap(({ to, include: { line, spelling = '' } }) => {
            if (to === undefined)
                return (0,standard_symbols/* globalNamesIn */.Vq)(spelling)
                    .filter((name) => !EVERYWHERE.has(name))
                    .map((name) => ({ name, home: header.path, line, kind: 'declaration' }));
            const homes = before
                ? [...this.reachOf(to).keys()].filter((file) => !before.has(file) && !this.touched.has(file))
                : [];
            return homes.flatMap((home) => ownFreshNames(project, { path: home }).map((fresh) => ({ ...fresh, line })));
        });
    }
    /** The words that its code newly uses, which a macro of another header would replace. */
    newWordsOf({ path, older }) {
        const old = new Set((0,model_text/* identifiersIn */.UX)(older?.file.body() ?? ''));
        return (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(this.project.files.source(path).body())).filter((word) => !old.has(word));
    }
    pairs(path, { name, home, line }, rivals, most = MAX_RIVALS_PER_NAME) {
        const own = this.entryOf(path);
        const found = [];
        for (const rival of rivals) {
            const other = rival.startsWith('<') ? rival : this.entryOf(rival);
            if (own === undefined || other === undefined || found.length >= most)
                continue;
            // A header that includes the other is compiled with it anyway.
            if (!this.reachOf(own).has(rival) && !this.reachOf(other).has(home))
                found.push({ path, line, name, home, rival, entries: [own, other] });
        }
        return found;
    }
    /** Namespaces may be opened again, and so may a class be declared again. */
    clashesWith({ name, home, kind }, rival) {
        const [own, other] = [home, rival].map((path) => this.project.files.source(path));
        if (kind === 'macro')
            return other.identifiers().has(name);
        const [mine = 2, theirs] = [own, other].map((file) => namesDeclaredIn(file).get(name));
        return theirs !== undefined && (mine > 0 || theirs > 0);
    }
    standardRivalsOf(path, name) {
        const [header] = [...(0,standard_symbols/* standardHeadersOf */.RX)(name, 'c'), ...(0,standard_symbols/* posixHeadersOf */.t1)(name)];
        if (header === undefined || RARE_HEADERS.test(header))
            return [];
        const family = (0,standard_symbols/* standardHeadersOf */.RX)(name, 'c++');
        const isIncluded = [...this.reachOf(path).keys()].some((file) => this.project.files
            .includes(file)
            .some(({ spelling = '', branches }) => (0,standard_symbols/* withImpliedHeaders */.XM)(spelling).some((one) => family.includes(one)) && branches.length === 0));
        return isIncluded ? [] : [`<${header}>`];
    }
    /** A `using namespace`, or a library that is new to the project, brings names that no scan of the tree shows. */
    unknownNamesAt(header) {
        const { project } = this;
        const base = project.history?.base;
        const isNewLibrary = (spelling = '') => !(0,system_headers/* isSystemHeader */.T)(spelling) && base?.graph.edgesNaming(spelling.replace(/.*\//, '')).length === 0;
        const library = this.newIncludesOf(header).find(({ to, include }) => to === undefined && isNewLibrary(include.spelling));
        const lines = project.files.source(header.path).bodyLines();
        return (library?.include.line ??
            header.older?.lines.added.find((line) => /^using\s+namespace\b/.test(lines[line - 1] ?? '')));
    }
    neighboursOf(path) {
        const near = this.project.headers().filter((other) => (0,include_folder/* includeFolderOf */.a)(other) === (0,include_folder/* includeFolderOf */.a)(path));
        const isBeside = (other) => (0,model_paths/* folderOf */.yS)(other) === (0,model_paths/* folderOf */.yS)(path);
        return [...near.filter(isBeside), ...near.filter((other) => !isBeside(other))];
    }
    noveltyOf(header) {
        const own = ownFreshNames(this.project, header).map((fresh) => ({ ...fresh, line: 0 }));
        return { header, own, included: this.includedNames(header), words: this.newWordsOf(header) };
    }
    /** Its new names against the headers that have them too. */
    byName({ header: { path }, own, included }, index) {
        return [...own, ...included].flatMap((fresh) => {
            const others = index.mentioning(fresh.name).filter((file) => !this.reachOf(path).has(file));
            const rivals = others.filter((file) => this.clashesWith(fresh, file));
            return this.pairs(path, fresh, rivals);
        });
    }
    /** Its new words against the headers that make macros of them. */
    byMacro({ header: { path }, words }, index) {
        return words.flatMap((name) => {
            const definers = index.defining(name);
            const isMeant = definers.some((file) => this.reachOf(path).has(file));
            return isMeant ? [] : this.pairs(path, { name, home: path, line: 0 }, definers);
        });
    }
    /** A macro with a standard name is left to `macro-pollution`. */
    byStandardName({ header: { path }, own, words }) {
        const macros = new Set(macrosIn(this.project.files.source(path)));
        const isSystemMacro = (name) => (0,reserved_names/* isStandardMacro */.OQ)(name) || name === 'errno' || name === 'assert';
        const names = [
            ...own.map(({ name }) => name),
            ...words.filter((name) => isSystemMacro(name) && !EVERYWHERE.has(name)),
        ];
        return names
            .filter((name) => !macros.has(name))
            .flatMap((name) => this.pairs(path, { name, home: path, line: 0 }, this.standardRivalsOf(path, name)));
    }
    byNearness({ header }) {
        const { path } = header;
        const line = this.unknownNamesAt(header);
        return line === undefined
            ? []
            : this.pairs(path, { name: '', home: path, line }, this.neighboursOf(path), MAX_NEIGHBOURS);
    }
    find() {
        const novelties = this.headers
            .filter(({ path }) => this.entryOf(path) !== undefined)
            .map((header) => this.noveltyOf(header));
        const index = indexNames(this.project, new Set(novelties.flatMap(({ own, included }) => [...own, ...included].map(({ name }) => name))), new Set(novelties.flatMap(({ words }) => words)));
        return novelties.flatMap((novelty) => {
            const { path, older } = novelty.header;
            const all = [
                ...this.byName(novelty, index),
                ...this.byMacro(novelty, index),
                ...this.byStandardName(novelty),
                ...this.byNearness(novelty),
            ];
            return (0,collections/* uniqueBy */.pD)(all, ({ rival, name }) => `${rival}\0${name}`).map((suspect) => ({
                ...suspect,
                line: suspect.line || lineOf(this.project.files.source(path), suspect.name, older),
            }));
        });
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/include-together.ts








const inBothOrders = (headers) => [headers, headers.toReversed()];
/** Compiles headers together on one side, each list once. */
class JointCompiler {
    side;
    known = new Map();
    constructor(side) {
        this.side = side;
    }
    failuresOf(joint) {
        const { headers, dialect, onlyMacros = false } = joint;
        const key = JSON.stringify([
            headers,
            onlyMacros,
            dialect.language.value,
            dialect.standard?.value,
            dialect.donor,
            dialect.defines,
        ]);
        const failures = this.known.get(key) ?? this.compile(joint);
        this.known.set(key, failures);
        return failures;
    }
    async compile({ headers, dialect, onlyMacros }) {
        const { project } = this.side;
        const [first = '', ...rest] = headers.filter(model_paths/* isInTree */.mx);
        // The others lend their search folders, but are included by the source itself.
        const fileFlags = {
            ...(0,file_flags/* fileFlagsFor */.nf)(project, first, dialect, rest),
            prelude: (0,file_flags/* fileFlagsFor */.nf)(project, first, dialect).prelude,
        };
        const { errors } = await compileOrThrow(this.side, {
            fileFlags: onlyMacros ? withFlags(fileFlags, ['-Werror']) : fileFlags,
            source: `#line 1\n${headers.map(file_flags/* includeLine */.vV).join('')}`,
            alsoReads: rest,
            onlyPreprocesses: onlyMacros,
        });
        const isDefinition = ({ path, line }) => project.files.source(path).directives.some((one) => one.line === line && one.name === 'define');
        return errors
            .filter((error) => !onlyMacros || isDefinition(error))
            .map((error) => {
            const line = (0,diagnostic/* routeOf */.L)(error).findLast(({ path }) => path === diagnostic/* PROBE_FILE */.Y)?.line ?? 0;
            return { header: headers[line - 1] ?? '', error };
        });
    }
}
/** The words of an error's message and of its line. */
function wordsOf({ files }, { path, line, message }) {
    const text = (0,model_paths/* isInTree */.mx)(path) ? files.source(path).codeLines()[line - 1] : undefined;
    return (0,model_text/* identifiersIn */.UX)(`${message} ${text ?? ''}`);
}
const needsNewStandard = ({ standard }) => /(\+\+|gnu|c)2/.test(standard?.value ?? '');
/** The ways in which a client would compile all the headers, given the dialect of each. */
function sharedDialects(project, headers, own) {
    const inCpp = own.filter(({ language }) => language.value === 'c++');
    const chosen = (0,collections/* best */.bE)(inCpp.length > 0 ? inCpp : own, (dialect) => Number(needsNewStandard(dialect)));
    const [first] = headers;
    if (!chosen || first === undefined)
        return [];
    const defines = (0,collections/* uniqueBy */.pD)(own.flatMap((dialect) => dialect.defines), ({ value }) => value);
    const isForCppToo = inCpp.length === 0 && headers.every((header) => (0,languages/* offersExternC */.z9)(project.files.source(header)));
    const asCpp = isForCppToo ? (0,flags_dialects/* cppDialectsOf */.Ud)(project, first, chosen.configuration).slice(0, 1) : [];
    return [chosen, ...asCpp].map((dialect) => ({ ...dialect, defines }));
}

;// CONCATENATED MODULE: ./src/review/stages/lint/confirm-conflict.ts











/** Decides for one pair: each header compiles alone, the two fail together, and at the base they did not. */
class ConflictJudge {
    input;
    configuration;
    head;
    base;
    constructor(input, configuration) {
        this.input = input;
        this.configuration = configuration;
        this.head = new JointCompiler(input.head);
        this.base = input.base && new JointCompiler(input.base);
    }
    /** Undefined for a header that does not compile alone, which other rules tell of. */
    provenDialect = (0,collections/* memoize */.Bj)(async (header) => {
        const { head } = this.input;
        const choice = await (0,choose_dialect/* chooseDialect */.I)(head, header, (0,flags_dialects/* dialectsOf */.jy)(head.project, header, this.configuration));
        if (choice.aborted)
            throw new Unanswered(choice.aborted);
        return (0,compile_alone/* compilesAlone */.y1)(choice) ? choice.fileFlags.dialect : undefined;
    });
    async dialectsFor(entries) {
        const headers = entries.filter(model_paths/* isInTree */.mx);
        const own = await Promise.all(headers.map(this.provenDialect));
        return own.every(collections/* isDefined */.O9) ? sharedDialects(this.input.head.project, headers, own) : [];
    }
    /** What stands for a header at the base: itself or, for a new one, the old headers that it includes. */
    atBase(header) {
        const { head, base, plan } = this.input;
        const old = (0,model_paths/* isInTree */.mx)(header) ? plan.diff.basePathOf(header) : header;
        if (old !== undefined)
            return [old];
        const reached = head.project.graph.reachFrom([header], (edge) => (0,include_graph/* isUnconditional */.y)(edge) && !base?.project.tree.has(edge.from));
        return [...reached.keys()].filter((file) => base?.project.tree.has(file));
    }
    /** The files of the base that the change took a name out of, perhaps to move it. */
    formerHomesOf(names) {
        const { head, base, plan } = this.input;
        const has = (side, file, name) => side !== undefined && (namesDeclaredIn(side.project.files.source(file)).get(name) ?? 0) > 1;
        return [...plan.diff.byPath.values()].flatMap(({ path, basePath = path }) => (0,model_paths/* mayBeHeader */.g8)(basePath) && names.some((name) => has(base, basePath, name) && !has(head, path, name))
            ? basePath
            : []);
    }
    async failsAtBase(joint, old) {
        if (!this.base || old.some((files) => files.length === 0))
            return false;
        return (await this.base.failuresOf({ ...joint, headers: old.flat() })).length > 0;
    }
    /** The two failed together at the base, or the header that had the name then did. */
    async failedBefore(pair, joint) {
        const [own] = pair[0].entries;
        const inPlaceOfOwn = [this.atBase(own), this.formerHomesOf(pair.map(({ name }) => name))];
        for (const files of inPlaceOfOwn) {
            const old = joint.headers.map((header) => (header === own ? files : this.atBase(header)));
            if (await this.failsAtBase(joint, old))
                return true;
        }
        return false;
    }
    async newConflict(pair, dialect, onlyMacros) {
        const [{ entries }] = pair;
        const failuresOf = (headers) => this.head.failuresOf({ headers, dialect, onlyMacros });
        for (const order of inBothOrders(entries)) {
            const [failure] = await failuresOf(order);
            if (!failure || (await this.failedBefore(pair, { headers: order, dialect, onlyMacros })))
                continue;
            const alone = await Promise.all(entries.map((header) => failuresOf([header])));
            if (alone.flat().length > 0)
                return undefined;
            const words = wordsOf(this.input.head.project, failure.error);
            const suspect = pair.find(({ name }) => words.includes(name)) ?? pair[0];
            const errors = (await Promise.all(inBothOrders(entries).map(failuresOf))).flat().map(({ error }) => error);
            const isRefusal = errors.some((error) => this.isErrorDirective(error));
            return {
                ...suspect,
                order,
                error: failure.error,
                language: dialect.language.value,
                isOnlyMacro: onlyMacros,
                isRefusal,
            };
        }
        return undefined;
    }
    isErrorDirective({ path, line }) {
        return this.input.head.project.files
            .source(path)
            .directives.some((one) => one.name === 'error' && one.line === line);
    }
    /** Both define the macro, in different words, and neither asks first. */
    redefinesMacro({ name, home, rival }) {
        const [own, other] = [home, rival].map((path) => {
            const definitions = this.input.head.project.files
                .source(path)
                .directives.filter((one) => one.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(one) === name);
            const asksFirst = definitions.every(({ parent }) => (0,model_text/* identifiersIn */.UX)(parent?.argument ?? '').includes(name));
            return {
                asksFirst,
                text: (0,collections/* unique */.Am)(definitions.map(({ argument }) => argument.replace(/\s+/g, ' ')))
                    .sort()
                    .join(),
            };
        });
        return Boolean(own?.text && other?.text) && own?.text !== other?.text && !(own?.asksFirst && other?.asksFirst);
    }
    /** `hasFailed`: the pair may be to blame for an error of a joint unit. */
    async conflictOf(pair, hasFailed) {
        const macro = pair.find((suspect) => this.redefinesMacro(suspect));
        const dialects = hasFailed || macro ? await this.dialectsFor(pair[0].entries) : [];
        for (const dialect of hasFailed ? dialects : []) {
            const conflict = await this.newConflict(pair, dialect, false);
            if (conflict)
                return conflict;
        }
        return macro && dialects[0] && this.newConflict([macro], dialects[0], true);
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/find-conflicts.ts









/** So that one joint unit stays small in memory. */
const PAIRS_PER_UNIT = 48;
const MAX_CONFLICTS_PER_HEADER = 5;
/** Compiles many pairs at once, in two orders, and keeps those that an error may be about. */
async function failingAmong(compiler, pairs, dialect) {
    if (pairs.length === 0)
        return [];
    const orders = inBothOrders((0,collections/* unique */.Am)(pairs.flatMap(([{ entries }]) => entries)));
    const failures = (await Promise.all(orders.map((headers) => compiler.failuresOf({ headers, dialect })))).flat();
    // The compiler stops at an include that it does not find, so the others have to be tried again.
    const stopped = failures.filter(({ error }) => (0,diagnostics/* missingFileOf */.Ax)(error)).map(({ header }) => header);
    if (stopped.length > 0) {
        const isStopped = ([{ entries }]) => stopped.includes('') || entries.some((entry) => stopped.includes(entry));
        return [
            ...pairs.filter(isStopped),
            ...(await failingAmong(compiler, pairs.filter((pair) => !isStopped(pair)), dialect)),
        ];
    }
    return [...(0,collections/* groupBy */.$z)(failures, ({ header }) => header)].flatMap(([header, own]) => {
        const involved = pairs.filter(([{ entries }]) => header === '' || entries.includes(header));
        const words = new Set(own.flatMap(({ error }) => wordsOf(compiler.side.project, error)));
        const named = involved.filter((pair) => pair.some(({ name }) => name === '' || words.has(name)));
        return named.length > 0 ? named : involved;
    });
}
async function findConflicts(input, pairs, configuration) {
    const { project } = input.head;
    const judge = new ConflictJudge(input, configuration);
    const likelyDialects = (0,collections/* memoize */.Bj)((header) => (0,flags_dialects/* dialectsOf */.jy)(project, header, configuration).slice(0, 1));
    const trials = pairs.flatMap((pair) => {
        const headers = pair[0].entries.filter(model_paths/* isInTree */.mx);
        return sharedDialects(project, headers, headers.flatMap(likelyDialects)).map((dialect) => ({ pair, dialect }));
    });
    const failing = new Set();
    for (const alike of (0,collections/* groupBy */.$z)(trials, ({ dialect }) => dialect.language.value).values()) {
        for (let start = 0; start < alike.length; start += PAIRS_PER_UNIT) {
            const some = alike.slice(start, start + PAIRS_PER_UNIT).map(({ pair }) => pair);
            for (const pair of await failingAmong(judge.head, some, alike[0].dialect))
                failing.add(pair);
        }
    }
    const conflictsAmong = async (own) => {
        const conflicts = [];
        for (const pair of own) {
            const conflict = await judge.conflictOf(pair, failing.has(pair));
            if (conflict && conflicts.push(conflict) === MAX_CONFLICTS_PER_HEADER)
                break;
        }
        return conflicts;
    };
    return (await Promise.all([...(0,collections/* groupBy */.$z)(pairs, ([{ path }]) => path).values()].map(conflictsAmong))).flat();
}
function touchedHeaders({ base, plan }) {
    return [...plan.all.values()]
        .filter(({ path, involvement }) => !(0,model_paths/* isSource */.__)(path) && involvement !== 'affected' && involvement !== 'deleted')
        .map(({ path, basePath = path }) => {
        const lines = plan.diff.linesOf(path);
        return { path, older: base && lines && { path: basePath, file: base.project.files.source(basePath), lines } };
    });
}
/** The pairs that this shard answers for. Where the change touched both headers, that is the new one, or the later. */
function pairsToTry(input) {
    const { head, plan } = input;
    const own = new Set(plan.headers.map(({ path }) => path));
    const isNew = (path) => plan.diff.basePathOf(path) === undefined;
    const suspects = new SuspectFinder(head.project, touchedHeaders(input))
        .find()
        .filter(({ entries }) => entries.every((entry) => (0,file_flags/* canBeIncluded */.a)(entry) && !head.project.files.source(entry).defect))
        .sort((a, b) => Number(isNew(b.path)) - Number(isNew(a.path)) || (0,collections/* compareText */.n6)(b.path, a.path));
    return [...(0,collections/* groupBy */.$z)(suspects, ({ entries }) => entries.toSorted().join('\0')).values()]
        .map(([first, ...rest]) => [first, ...rest.filter(({ path }) => path === first.path)])
        .filter(([{ path, home, rival }]) => own.has(path) && !((0,model_paths/* isInTree */.mx)(rival) && (0,meeting/* areAlternatives */.$b)(head.project, home, rival)));
}
const runs = new WeakMap();
function startRun(input) {
    const pairs = pairsToTry(input);
    return {
        paths: new Set(pairs.map(([{ path }]) => path)),
        conflictsUnder: (0,collections/* memoize */.Bj)((configuration) => findConflicts(input, pairs, configuration)),
    };
}
/** The conflicts of one touched header. The first header to ask finds those of all. */
async function conflictsOf(input, path, configuration) {
    const run = runs.get(input.plan) ?? startRun(input);
    runs.set(input.plan, run);
    return run.paths.has(path)
        ? (await run.conflictsUnder(configuration)).filter((conflict) => conflict.path === path)
        : [];
}

;// CONCATENATED MODULE: ./src/review/stages/lint/find-drafts.ts








function factsOf(side, path, fileFlags, unit) {
    const { project } = side;
    return {
        path,
        project,
        file: project.files.source(path),
        language: fileFlags.dialect.language.value,
        role: (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(project, path),
        compiles: true,
        unit,
        compiler: new FileCompiler(side, fileFlags),
    };
}
/** Lines that only add code cannot turn an old line into a fault; a new directive can. */
function onlyAddsCode({ file }, { lines }) {
    const added = new Set(lines.added);
    return lines.removed.length === 0 && !file.directives.some(({ name, line }) => added.has(line) && name !== 'include');
}
/** Findings with one fingerprint are told once, so those that share a key are numbered. */
function withDistinctKeys(drafts) {
    const byKey = (0,collections/* groupBy */.$z)(drafts, ({ key }) => key);
    return (draft) => {
        const position = byKey.get(draft.key)?.indexOf(draft) ?? 0;
        return position > 0 ? { ...draft, key: `${draft.key} ${position + 1}` } : draft;
    };
}
/** Runs rules on one file at the head, and at the base where that is needed to tell what is new. */
class DraftFinder {
    input;
    facts;
    compiler;
    baseFlags;
    constructor(input, { path, basePath }, { fileFlags, unit, compilesAlone, through }, more) {
        this.input = input;
        const { base, head, plan } = input;
        this.compiler = new FileCompiler(head, fileFlags);
        const own = factsOf(head, path, fileFlags, compilesAlone ? unit : undefined);
        this.facts = { ...own, ...more, compiles: compilesAlone === true || through !== undefined, compiler: this.compiler };
        if (base)
            this.facts.baseCompiler = new FileCompiler(base, fileFlags);
        const lines = plan.diff.linesOf(path);
        if (!base || basePath === undefined || !lines)
            return;
        // A part is compiled through its host.
        this.baseFlags = (0,file_flags/* fileFlagsFor */.nf)(base.project, plan.diff.basePathOf(fileFlags.file) ?? basePath, fileFlags.dialect);
        this.facts.earlier = {
            path: basePath,
            file: base.project.files.source(basePath),
            lines,
            project: base.project,
            compiler: new FileCompiler(base, this.baseFlags),
        };
    }
    baseUnit = (0,collections/* lazy */.RZ)(async () => {
        const { base } = this.input;
        if (this.facts.earlierUnit?.usage)
            return this.facts.earlierUnit;
        const wants = { bodies: true, usageOf: this.facts.earlier?.path };
        const unit = base && this.baseFlags && (await (0,compile_alone/* parseAlone */.X4)(base, this.baseFlags, wants));
        if (unit?.aborted)
            throw new Unanswered(unit.aborted);
        return (0,compile_alone/* isClean */.AG)(unit) ? unit : undefined;
    });
    async oldAmong(rule, drafts) {
        const { earlier } = this.facts;
        const { base, plan } = this.input;
        if (!base || !earlier || !this.baseFlags || rule.reportsOnlyNew || drafts.length === 0)
            return new Set();
        const added = new Set(earlier.lines.added);
        const onOldLines = new Set(drafts.filter(({ line }) => !added.has(line)));
        // These spare most changes a full parse of the base.
        if (rule.needsParse && meansTheSame(this.input, this.facts.path))
            return new Set(drafts);
        if (rule.needsParse && onOldLines.size === drafts.length && onlyAddsCode(this.facts, earlier))
            return onOldLines;
        const unit = rule.needsParse ? await this.baseUnit() : undefined;
        if (rule.needsParse && !unit)
            return onOldLines;
        const old = await rule.check(factsOf(base, earlier.path, this.baseFlags, unit));
        const oldKeys = old.map(({ key }) => plan.diff.headPathOf(key));
        const fresh = new Set((0,changed_code/* beyondOld */.xB)(drafts, oldKeys, ({ key }) => key, ({ line }) => added.has(line)));
        return new Set(drafts.filter((draft) => !fresh.has(draft)));
    }
    async candidatesOf(rule) {
        const drafts = await rule.check(this.facts);
        const old = await this.oldAmong(rule, drafts);
        const distinct = withDistinctKeys(drafts);
        return drafts
            .map((draft) => ({ rule, draft: distinct(draft), preexisting: old.has(draft) }))
            .filter(({ preexisting }) => !preexisting || rule.showsPreexisting);
    }
}

// EXTERNAL MODULE: ./src/project/includes/meaning.ts + 1 modules
var meaning = __webpack_require__(25357);
;// CONCATENATED MODULE: ./src/review/stages/lint/prove-fixes.ts







const compilesSomehow = async (side, file, { dialect }) => (0,compile_alone/* compilesAlone */.y1)(await (0,choose_dialect/* chooseDialect */.I)(side, file, (0,flags_dialects/* dialectsOf */.jy)(side.project, file, dialect.configuration)));
/** Undefined if the compiler gave no answer. */
const answerOf = (question) => question.catch((error) => {
    if (error instanceof Unanswered)
        return undefined;
    throw error;
});
/** A file compiled in one dialect. Even if it fails it is parsed, so that a new error shows beside the old ones. */
async function withParse(side, attempt) {
    if (attempt.aborted)
        throw new Unanswered(attempt.aborted);
    const unit = attempt.unit ?? (await (0,compile_alone/* parseAlone */.X4)(side, attempt.fileFlags, meaning/* MEANING */.o));
    if (unit?.aborted)
        throw new Unanswered(unit.aborted);
    return { ...attempt, unit };
}
/** Proves the fixes of one file: it and its dependents compile as before, and mean what they meant. */
class FixProver {
    compiled;
    maxDependents;
    head;
    constructor(input, compiled, 
    /** A fix that can affect more files is left to `--fix`, which compiles them all. */
    maxDependents) {
        this.compiled = compiled;
        this.maxDependents = maxDependents;
        this.head = input.head;
    }
    ownUnit = (0,collections/* lazy */.RZ)(async () => {
        const { unit, fileFlags } = this.compiled;
        return unit?.declarations ? unit : (0,compile_alone/* parseAlone */.X4)(this.head, fileFlags, meaning/* MEANING */.o);
    });
    dependentAsItIs = (0,collections/* memoize */.Bj)(async (file) => {
        const dialects = (0,flags_dialects/* dialectsOf */.jy)(this.head.project, file, this.compiled.fileFlags.dialect.configuration);
        return withParse(this.head, await (0,choose_dialect/* chooseDialect */.I)(this.head, file, dialects, { wants: meaning/* MEANING */.o }));
    });
    meansTheSame(side, file, before, after) {
        // Without libclang there is only the compile to go by.
        if (!before || !after)
            return true;
        return !(0,meaning/* changeOfMeaning */.H)(file, { project: this.head.project, unit: before }, { project: side.project, unit: after });
    }
    async holdsInOwnFile(side, fixes, comparesMeaning) {
        const { file, dialect } = this.compiled.fileFlags;
        const after = await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialect, { wants: comparesMeaning ? meaning/* MEANING */.o : undefined });
        if (after.aborted)
            throw new Unanswered(after.aborted);
        if (!(0,compile_alone/* compilesAlone */.y1)(after))
            return false;
        if (comparesMeaning && !this.meansTheSame(side, file, await this.ownUnit(), after.unit))
            return false;
        const compiler = new FileCompiler(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, file, dialect));
        const checks = (0,collections/* unique */.Am)(fixes.map(({ provedBy }) => provedBy).filter(collections/* isDefined */.O9));
        return (await Promise.all(checks.map((check) => check(compiler)))).every(Boolean);
    }
    async holdsIn(side, file) {
        const before = await this.dependentAsItIs(file);
        const { dialect } = before.fileFlags;
        const after = await withParse(side, await (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, dialect, { wants: meaning/* MEANING */.o }));
        return ((0,compile_alone/* compilesAlone */.y1)(after) || !(0,compile_alone/* compilesAlone */.y1)(before)) && this.meansTheSame(side, file, before.unit, after.unit);
    }
    async proveTogether(fixes) {
        const edits = fixes.flatMap((fix) => fix.edits);
        const dependents = (0,collections/* unique */.Am)(fixes.flatMap(({ alsoCompile = [] }) => alsoCompile));
        const comparesMeaning = fixes.every(({ altersMeaning }) => !altersMeaning);
        return this.head.edited(edits, async (side) => {
            const isSound = await answerOf(this.holdsInOwnFile(side, fixes, comparesMeaning));
            if (!isSound)
                return isSound === undefined ? 'unanswered' : 'failed';
            if (dependents.length > this.maxDependents)
                return 'own';
            const verdicts = await Promise.all(dependents.map((file) => answerOf(this.holdsIn(side, file))));
            return verdicts.every(Boolean) ? 'proved' : 'own';
        });
    }
    /** Tries the fixes together and, if that fails, one by one. */
    async proveGroup(drafts) {
        if (drafts.length === 0)
            return [];
        const proof = await this.proveTogether(drafts.flatMap(({ fix }) => fix ?? []));
        if (drafts.length === 1 || proof === 'proved' || proof === 'unanswered')
            return drafts.map((draft) => [draft, proof]);
        if (proof === 'own' && this.maxDependents === 0)
            return drafts.map((draft) => [draft, draft.fix?.alsoCompile?.length ? 'own' : 'proved']);
        const results = [];
        for (const draft of drafts)
            results.push(...(await this.proveGroup([draft])));
        return results;
    }
    async prove(drafts) {
        return new Map([
            ...(await this.proveGroup(drafts.filter(({ fix }) => fix?.altersMeaning))),
            ...(await this.proveGroup(drafts.filter(({ fix }) => !fix?.altersMeaning))),
        ]);
    }
}

;// CONCATENATED MODULE: ./src/review/stages/lint/run-rules.ts






/** In a larger audit, a fix is compiled only if the finding rests on it, or if it is to be applied. */
const LARGE_AUDIT = 50;
/** How many other files are compiled to prove one fix. */
const MAX_DEPENDENTS = { change: 16, audit: 4 };
const gapOf = (rule, cause) => ({
    kind: 'aborted',
    reason: `was not checked for ${(0,model_text/* code */.aY)(rule.id)}: ${cause}`,
    remedy: `Mend that, or set ${(0,model_text/* code */.aY)(`rules: {${rule.id}: off}`)}.`,
});
async function softenedIfHarmless({ head }, { fileFlags }, one) {
    const { harmlessIf } = one.draft;
    if (!harmlessIf)
        return one;
    const verdicts = await Promise.all(harmlessIf.map((file) => compilesSomehow(head, file, fileFlags)));
    return verdicts.every(Boolean) ? { ...one, draft: { ...one.draft, ceiling: 'notice' } } : one;
}
const isLargeAudit = ({ base, plan }) => !base && plan.all.size > LARGE_AUDIT;
function dependentsToTry(input) {
    if (input.provesAllFixes || isLargeAudit(input))
        return 0;
    return input.base ? MAX_DEPENDENTS.change : MAX_DEPENDENTS.audit;
}
function notesOn({ compiler, facts }) {
    const flags = [...compiler.unknownFlags].map(model_text/* code */.aY);
    if (flags.length === 0)
        return [];
    return [`The compiler does not take ${(0,model_text/* listOf */.c3)(flags)} for ${facts.language.toUpperCase()}, so that was left out.`];
}
/** Those whose fix is worth its compiles. */
function fixesToProve(input, compiled, candidates) {
    const { provesAllFixes } = input;
    if (!compiled.compilesAlone && compiled.through === undefined)
        return [];
    const isFrugal = isLargeAudit(input) && !provesAllFixes;
    if (isFrugal && !candidates.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame))
        return [];
    return candidates.filter(({ draft, preexisting }) => draft.fix && (!preexisting || provesAllFixes));
}
function rulingOf(input, path, { rule, draft, preexisting }, proof) {
    const { fix, ...rest } = draft;
    if (fix?.isProof && proof === 'failed')
        return [];
    // With --fix, all fixes are compiled together against every includer afterwards.
    const offered = proof === 'proved' || (proof === 'own' && input.provesAllFixes) ? fix : undefined;
    return [
        {
            ...rest,
            rule: rule.id,
            path: draft.path ?? path,
            preexisting,
            message: [draft.message, offered?.advice].filter(Boolean).join(' '),
            fix: offered && { edits: offered.edits },
        },
    ];
}
/** What the rules that look at one file have to say, each claim and fix compiled first. */
async function lintFile(input, planned, compiled, earlierUnit) {
    const { path } = planned;
    const conflicts = () => conflictsOf(input, path, compiled.fileFlags.dialect.configuration);
    const finder = new DraftFinder(input, planned, compiled, { earlierUnit, conflicts });
    const gaps = [];
    const candidates = [];
    for (const rule of input.rules.filter(({ coversSources }) => coversSources ?? !(0,model_paths/* isSource */.__)(path))) {
        try {
            for (const one of await finder.candidatesOf(rule))
                candidates.push(await softenedIfHarmless(input, compiled, one));
        }
        catch (error) {
            if (!(error instanceof Unanswered))
                throw error;
            gaps.push(gapOf(rule, error.message));
        }
    }
    const prover = new FixProver(input, compiled, dependentsToTry(input));
    const proofs = await prover.prove(fixesToProve(input, compiled, candidates).map(({ draft }) => draft));
    const isUndecided = ({ draft }) => draft.fix?.isProof === true && proofs.get(draft) === 'unanswered';
    return {
        rulings: candidates
            .filter((one) => !isUndecided(one))
            .flatMap((one) => rulingOf(input, path, one, proofs.get(one.draft))),
        gaps: [...gaps, ...candidates.filter(isUndecided).map(({ rule }) => gapOf(rule, 'the compiler gave no answer'))],
        notes: notesOn(finder),
    };
}

;// CONCATENATED MODULE: ./src/review/pass.ts










/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings) {
    const has = (rule) => rulings.some((ruling) => ruling.rule === rule);
    return rulings.filter(({ rule }) => !(rule === stage_rules/* notIdempotent */.b9.id && has(broken_guard/* brokenGuard */.Z.id)) && !(rule === missing_guard/* missingGuard */.E.id && has(stage_rules/* notIdempotent */.b9.id)));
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
function libclangGaps({ fileRules, demandsLibclang }, { compilesAlone, unit, parseProblem }) {
    const rules = fileRules.filter(({ needsParse }) => needsParse).map(({ id }) => (0,model_text/* code */.aY)(id));
    if (demandsLibclang || rules.length === 0 || !compilesAlone || unit || parseProblem !== undefined)
        return [];
    const remedy = 'Install clang (`sudo apt-get install clang`), or switch those rules off.';
    return [{ kind: 'compiler', reason: `was not checked for ${(0,model_text/* listOf */.c3)(rules)}, as libclang is missing`, remedy }];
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
    const linted = isTouched ? await lintFile(lint, planned, main, earlierUnit) : { rulings: [], gaps: [], notes: [] };
    const rulings = [...compiledFiles.flatMap((one) => one.rulings), ...linted.rulings];
    const told = withoutEchoes(rulings.filter(({ rule }) => policy.isOn(rule)));
    return {
        main,
        compiledFiles,
        comparisons,
        cost,
        earlierUnit,
        lintGaps: [...linted.gaps, ...(isTouched && !(0,model_paths/* isSource */.__)(path) ? libclangGaps(policy, main) : [])],
        notes: linted.notes,
        rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
    };
}
function gapsOf({ main, compiledFiles, comparisons, lintGaps }) {
    if (main.skip)
        return [main.skip];
    const remedy = 'Mend that error; `headerproof explain HEADER` shows the flags that were used.';
    const reasons = comparisons.flatMap(({ problem }) => (problem ? `did not have its API compared: ${problem}` : []));
    if (reasons.length === 0 && main.compilesAlone && main.parseProblem)
        reasons.push(`could not be parsed for the include rules: ${main.parseProblem}`);
    return [
        ...[...compiledFiles, ...comparisons].flatMap(({ gaps = [] }) => gaps),
        ...lintGaps,
        ...reasons.map((reason) => ({ kind: 'api', reason, remedy })),
    ];
}

// EXTERNAL MODULE: ./src/toolchain/clang/unit.ts
var clang_unit = __webpack_require__(26287);
;// CONCATENATED MODULE: ./src/review/branches/condition.ts

// The conditions of `#if` as and, or and not. What an atom comes to is left to the compiler.
const COMPARISONS = {
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
};
const condition_MAX_DEPTH = 16;
const MAX_LENGTH = 2000;
const MAX_EARLIER_BRANCHES = 64;
const COMPARISON = /^\(*([A-Za-z_]\w*)(?:\s*[-+]\s*0)?\)*\s*([<>=!]=|[<>])\s*(\w+)$/;
const negation = (of) => ({ kind: 'not', of });
const isDefinedAtom = (macro) => ({ kind: 'atom', text: `defined(${macro})`, macro });
/** The pieces of `text` between the operators that stand outside all brackets. */
function splitAt(operator, text) {
    const pieces = [];
    let [depth, start] = [0, 0];
    for (let index = 0; index < text.length; index++) {
        depth += text[index] === '(' ? 1 : text[index] === ')' ? -1 : 0;
        if (depth !== 0 || index < start || !text.startsWith(operator, index))
            continue;
        pieces.push(text.slice(start, index));
        start = index + operator.length;
    }
    return [...pieces, text.slice(start)];
}
/** Whether the first bracket closes at the very end. */
const isBracketed = (text) => text.startsWith('(') && splitAt(')', text)[0] === text.slice(0, -1);
function parseAtom(text) {
    const defined = /^defined\b[\s(]*(\w+)[\s)]*$/.exec(text)?.[1];
    if (defined)
        return isDefinedAtom(defined);
    const [, macro, operator, operand = ''] = COMPARISON.exec(/^[A-Za-z_]\w*$/.test(text) ? `${text} != 0` : text) ?? [];
    return { kind: 'atom', text, ...(macro && { macro, comparison: { operator: operator, operand } }) };
}
function parseCondition(written, depth = 0) {
    const text = written.trim();
    if (depth > condition_MAX_DEPTH || text.length > MAX_LENGTH || splitAt('?', text).length > 1)
        return { kind: 'atom', text };
    for (const [kind, operator] of [
        ['any', '||'],
        ['all', '&&'],
    ]) {
        const pieces = splitAt(operator, text);
        if (pieces.length > 1)
            return { kind, of: pieces.map((piece) => parseCondition(piece, depth + 1)) };
    }
    if (isBracketed(text))
        return parseCondition(text.slice(1, -1), depth + 1);
    const isNegated = text.startsWith('!') && ['<', '>', '='].every((sign) => splitAt(sign, text).length === 1);
    return isNegated ? negation(parseCondition(text.slice(1), depth + 1)) : parseAtom(text);
}
function ownCondition(branch) {
    if (branch.name === 'else')
        return { kind: 'all', of: [] };
    if (branch.name.endsWith('ndef'))
        return negation(isDefinedAtom((0,scan_directives/* macroNameOf */.bh)(branch)));
    return branch.name.endsWith('def') ? isDefinedAtom((0,scan_directives/* macroNameOf */.bh)(branch)) : parseCondition(branch.argument);
}
/** What must hold for all of these nested branches to be taken. */
function conditionOfBranches(branches) {
    const parts = branches.flatMap((branch) => {
        const conditions = [ownCondition(branch)];
        for (let earlier = branch.previous; earlier && conditions.length <= MAX_EARLIER_BRANCHES; earlier = earlier.previous)
            conditions.push(negation(ownCondition(earlier)));
        return conditions;
    });
    return { kind: 'all', of: parts };
}
function atomsOf(condition) {
    if (condition.kind === 'atom')
        return [condition];
    return condition.kind === 'not' ? atomsOf(condition.of) : condition.of.flatMap(atomsOf);
}
/** The value of a condition that no macro can change, as that of `#if 0`. */
function constantValueOf(condition) {
    if (condition.kind === 'atom')
        return /^(\d+|true|false)$/.test(condition.text) ? !/^(0+|false)$/.test(condition.text) : undefined;
    if (condition.kind === 'not') {
        const value = constantValueOf(condition.of);
        return value === undefined ? undefined : !value;
    }
    const values = condition.of.map(constantValueOf);
    const decisive = condition.kind === 'any';
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
}
/** An integer literal, in brackets or not. */
function numberIn(text) {
    const digits = /^\(*(0x[\da-f]+|\d+)[ul]*\)*$/i.exec(text.trim())?.[1];
    return digits === undefined ? undefined : Number(digits);
}

;// CONCATENATED MODULE: ./src/review/branches/changed-branches.ts






const MAX_SUCCESSORS = 500;
/** Lines that no compiler makes anything of. */
const IS_INERT = /^\s*(#\s*(if|el|endif|error|warning|pragma\s+(message|warning|comment)).*)?$/;
function branchesOf(file, lines) {
    const refusing = new Set(file.directives.filter(({ name }) => name === 'error').map(({ parent }) => parent));
    const continued = new Set(file.directives
        .filter(scan_directives/* opensBranch */.it)
        .flatMap(({ line, lastLine }) => Array.from({ length: lastLine - line }, (_, index) => line + index + 1)));
    const placed = lines
        .filter((line) => !continued.has(line) && !IS_INERT.test(file.codeLines()[line - 1] ?? ''))
        .map((line) => ({ line, branches: file.branchesAt(line) }))
        .filter(({ branches }) => !branches.some((branch) => refusing.has(branch)));
    return [...(0,collections/* groupBy */.$z)(placed, ({ branches }) => branches.at(-1)).values()].map((group) => ({
        lines: group.map(({ line }) => line),
        branches: group[0].branches,
    }));
}
/** The lines whose code differs, so that a new comment or indentation asks for nothing. */
function codeChanges(before, after) {
    const plain = (file) => file.codeLines().map((line) => line
        .replace(/\s+/g, ' ')
        .replace(/^ ?# ?/, '#')
        .trim());
    return new line_map/* LineMap */.H(plain(before), plain(after));
}
/** The added line that shares most of a removed line's names. */
function successorOf(removed, after, added) {
    const names = new Set((0,model_text/* identifiersIn */.UX)(removed));
    const shared = (line) => (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(after.codeLines()[line - 1] ?? '')).filter((name) => names.has(name)).length;
    const nearest = (0,collections/* best */.bE)(added.flatMap(({ lines }) => lines).slice(0, MAX_SUCCESSORS), shared);
    return nearest !== undefined && shared(nearest) * 2 > names.size ? nearest : undefined;
}
/** All of them but for `#if 0` and branches that only refuse to be compiled. The unconditional lines count as one. */
function changedBranches({ head, base }, { path, basePath }) {
    const after = head.project.files.source(path);
    const before = basePath === undefined ? undefined : base?.project.files.source(basePath);
    const changes = before && codeChanges(before, after);
    const added = branchesOf(after, changes?.added ?? after.codeLines().map((_, index) => index + 1)).map(({ lines, branches }) => ({ side: 'head', path, lines, condition: conditionOfBranches(branches) }));
    const removed = (before && changes ? branchesOf(before, changes.removed) : []).map(({ lines, branches }) => ({
        side: 'base',
        path: basePath ?? path,
        lines,
        condition: conditionOfBranches(branches),
        counterpart: conditionOfBranches(after.branchesAt(successorOf(before?.codeLines()[(lines[0] ?? 1) - 1] ?? '', after, added) ??
            changes?.toAfter(lines[0] ?? 1) ??
            1)),
    }));
    return [...added, ...removed].filter(({ condition }) => constantValueOf(condition) !== false);
}
const isActiveIn = (unit, { path, lines: [line = 0] }) => unit.files.some((file) => file.path === path) && !(0,clang_unit/* isInactive */.g)(unit, path, line);
/** "3", "5–9". */
function asRanges(lines) {
    const has = new Set(lines);
    return [...has]
        .sort((a, b) => a - b)
        .filter((line) => !has.has(line - 1))
        .map((first) => {
        let last = first;
        while (has.has(last + 1))
            last++;
        return last === first ? `${first}` : `${first}–${last}`;
    });
}

;// CONCATENATED MODULE: ./src/review/branches/macro-facts.ts






const MAX_ATOMS = 400;
function definitionsIn({ graph, files }, header) {
    const directives = [...graph.reachFrom([header]).keys()].flatMap((path) => {
        const file = files.source(path);
        return file.directives.filter(({ name }) => name === 'define').map((directive) => ({ file, directive }));
    });
    const byName = (0,collections/* groupBy */.$z)(directives, ({ directive }) => (0,scan_directives/* macroNameOf */.bh)(directive));
    return (0,collections/* memoize */.Bj)((macro) => (byName.get(macro) ?? []).map(({ file, directive }) => {
        const condition = conditionOfBranches(file.branchesAt(directive.line));
        return {
            body: directive.argument.slice(macro.length).trim(),
            condition,
            isDefault: atomsOf(condition).some((atom) => atom.macro === macro && !atom.comparison),
        };
    }));
}
/** The same question about the macro that a definition merely passes on. */
function atomBehind({ comparison }, { body }) {
    if (!comparison || body === '' || numberIn(body) !== undefined)
        return undefined;
    const asksForTruth = comparison.operator === '!=' && comparison.operand === '0';
    return parseCondition(asksForTruth ? body : `${body} ${comparison.operator} ${comparison.operand}`);
}
/** Asks the compiler, in one run, about every atom that the conditions depend on. */
async function readMacroFacts(side, fileFlags, conditions) {
    const definitionsOf = definitionsIn(side.project, fileFlags.file);
    const atoms = new Map(conditions.flatMap(atomsOf).map((atom) => [atom.text, atom]));
    for (const atom of atoms.values()) {
        if (atoms.size > MAX_ATOMS)
            break;
        const behind = definitionsOf(atom.macro ?? '').flatMap((one) => [one.condition, atomBehind(atom, one) ?? []].flat());
        for (const further of behind.flatMap(atomsOf))
            if (!atoms.has(further.text))
                atoms.set(further.text, further);
    }
    const texts = [...atoms.keys()];
    const questions = texts.map((text) => `#if ${text}\n#error\n#endif\n`).join('');
    // An include that is not found would end the compile before the questions.
    const ask = (lead) => side.compile({ fileFlags, source: `${lead}#line 1\n${questions}` });
    const afterHeader = await ask((0,file_flags/* includeLine */.vV)(fileFlags.file));
    const { errors } = afterHeader.errors.some((error) => (0,diagnostics/* missingFileOf */.Ax)(error) !== undefined)
        ? await ask('')
        : afterHeader;
    const failing = new Set(errors.filter(({ path }) => path === diagnostic/* PROBE_FILE */.Y).map(({ line }) => line));
    const trueAtoms = new Set(texts.filter((_, index) => failing.has(index * 3 + 2)));
    const { graph, files } = side.project;
    const namesHeader = (0,collections/* memoize */.Bj)((macro) => [...graph.reachFrom([fileFlags.file]).keys()].some((path) => files.source(path).directives.some(({ name, argument }) => name === 'include' && argument === macro)));
    return { definitionsOf, holds: ({ text }) => trueAtoms.has(text), namesHeader };
}

;// CONCATENATED MODULE: ./src/review/branches/standards.ts
/** The value of each version macro by standard, the likeliest first. */
const STANDARDS = {
    __cplusplus: [
        [201703, 'gnu++17'],
        [202002, 'gnu++20'],
        [201402, 'gnu++14'],
        [201103, 'gnu++11'],
        [202302, 'gnu++2b'],
        [199711, 'gnu++98'],
    ],
    __STDC_VERSION__: [
        [201710, 'gnu17'],
        [201112, 'gnu11'],
        [199901, 'gnu99'],
        [202311, 'gnu2x'],
        [0, 'gnu89'],
    ],
};
const rowsOf = (macro) => Object.hasOwn(STANDARDS, macro) ? STANDARDS[macro] : undefined;
const standardValuesOf = (macro) => rowsOf(macro)?.map(([value]) => value);
/** How the compiler is made to give one of the language's own macros this value. */
function languageChoiceFor(macro, value) {
    const isOn = value !== null && value !== '0';
    if (/^(__cpp_exceptions|__EXCEPTIONS)$/.test(macro))
        return { flags: [isOn ? '-fexceptions' : '-fno-exceptions'], isOlder: !isOn };
    if (/^(__cpp_rtti|__GXX_RTTI)$/.test(macro))
        return { flags: [isOn ? '-frtti' : '-fno-rtti'], isOlder: !isOn };
    if (macro.startsWith('__cpp_'))
        return { flags: [], standard: isOn ? 'gnu++2b' : 'gnu++11', isOlder: !isOn };
    if (macro === '__cplusplus' && (value === null || value === '1'))
        return { flags: ['-x', isOn ? 'c++' : 'c'], isOlder: false };
    const row = rowsOf(macro)?.find(([number]) => String(number) === (value ?? '0'));
    return row && { flags: [], standard: row[1], isOlder: row[0] < 201703 };
}

;// CONCATENATED MODULE: ./src/review/branches/switches.ts




const MAX_WAYS = 4;
const switches_MAX_DEPTH = 4;
const MAX_STEPS = 5000;
/** Stands for a header of the user's own. Every compiler has it, and it declares nothing. */
const HARMLESS_HEADER = '<float.h>';
const AS_IT_IS = [new Map()];
/** Both at once, unless they contradict each other. `1` is how a macro is merely defined, so it yields to a value. */
function joinSwitches(a, b) {
    const joined = new Map(a);
    for (const [macro, value] of b) {
        const other = a.has(macro) ? a.get(macro) : value;
        if (other === value || (other === '1' && value !== null))
            joined.set(macro, value);
        else if (value !== '1' || other === null)
            return undefined;
    }
    return joined;
}
/** Works out, from the text of a condition, what might make it true. The compiler then shows whether it did. */
class SwitchFinder {
    facts;
    costOf;
    steps = 0;
    constructor(facts, 
    /** Lower is better. */
    costOf) {
        this.facts = facts;
        this.costOf = costOf;
    }
    /** The ways to give a condition this value, best first. */
    waysTo(condition, wanted = true, depth = 0) {
        if (this.steps++ > MAX_STEPS)
            return [];
        if (condition.kind === 'not')
            return this.waysTo(condition.of, !wanted, depth);
        if (condition.kind === 'atom')
            return this.facts.holds(condition) === wanted
                ? AS_IT_IS
                : this.cheapest(this.waysToFlip(condition, wanted, depth));
        const parts = condition.of.map((part) => this.waysTo(part, wanted, depth));
        return (condition.kind === 'all') === wanted ? this.allOf(parts) : this.cheapest(parts.flat());
    }
    cheapest(ways) {
        return (0,collections/* uniqueBy */.pD)(ways, (way) => JSON.stringify([...way].sort()))
            .sort((a, b) => this.costOf(a) - this.costOf(b))
            .slice(0, MAX_WAYS);
    }
    allOf(parts) {
        return parts.reduce((ways, next) => this.cheapest(ways.flatMap((way) => next.flatMap((other) => joinSwitches(way, other) ?? []))), AS_IT_IS);
    }
    valueOf(operand) {
        return numberIn(operand) ?? numberIn(this.facts.definitionsOf(operand)[0]?.body ?? '');
    }
    waysToFlip(atom, wanted, depth) {
        const { macro } = atom;
        if (macro === undefined || depth > switches_MAX_DEPTH)
            return [];
        const definitions = this.facts.definitionsOf(macro);
        const direct = definitions.length === 0 || definitions.some(({ isDefault }) => isDefault)
            ? this.byCommandLine(macro, atom, wanted)
            : [];
        // A macro that the project derives from others is turned on through those, as it would be for a user.
        const derived = definitions.flatMap((definition) => {
            const isRead = this.conditionHolds(definition.condition);
            if (!atom.comparison && !wanted)
                return isRead || definition.isDefault ? this.waysTo(definition.condition, false, depth + 1) : [];
            const behind = atomBehind(atom, definition);
            const gives = behind
                ? this.waysTo(behind, wanted, depth + 1)
                : this.satisfies(atom, numberIn(definition.body) ?? 1) === wanted
                    ? AS_IT_IS
                    : [];
            return this.allOf([gives, this.waysToReach(definition, macro, depth + 1)]);
        });
        return [...derived, ...direct].filter((way) => way.size > 0);
    }
    /** A default is read only while its macro is undefined, which is not what holds after the header. */
    waysToReach({ condition }, macro, depth) {
        const parts = condition.kind === 'all' ? condition.of : [condition];
        return this.waysTo({ kind: 'all', of: parts.filter((part) => atomsOf(part).every((atom) => atom.macro !== macro)) }, true, depth);
    }
    conditionHolds(condition) {
        if (condition.kind === 'atom')
            return this.facts.holds(condition);
        if (condition.kind === 'not')
            return !this.conditionHolds(condition.of);
        return condition.of[condition.kind === 'all' ? 'every' : 'some']((part) => this.conditionHolds(part));
    }
    satisfies({ comparison }, value) {
        if (!comparison)
            return true;
        const operand = this.valueOf(comparison.operand);
        return operand === undefined ? undefined : COMPARISONS[comparison.operator](value, operand);
    }
    byCommandLine(macro, atom, wanted) {
        const setting = this.facts.namesHeader(macro) ? HARMLESS_HEADER : '1';
        if (!atom.comparison)
            return [new Map([[macro, wanted ? setting : null]])];
        const operand = this.valueOf(atom.comparison.operand) ?? 0;
        const candidates = standardValuesOf(macro) ?? [operand, operand + 1, operand - 1];
        const value = candidates.find((candidate) => this.satisfies(atom, candidate) === wanted);
        return value === undefined ? [] : [new Map([[macro, String(value)]])];
    }
}

;// CONCATENATED MODULE: ./src/conventions/switch-names.ts
// What the name of a macro in an `#if` says about who sets it.
/** Defined by every compiler for Windows, or by its headers. */
const isWindowsMacro = (name) => /^(_{0,2}WIN(32|64|NT)_{0,2}|__MINGW(32|64)__)$/.test(name);
/** A project's own switch for its Windows code: `LIB_NATIVE_WIN32`. */
const isWindowsSwitch = (name) => /[A-Z\d]_(WIN32|WIN64|WINDOWS)(_|$)/.test(name);
/** Reserved for the compiler and the platform, but for those that programs are meant to set. */
const isPlatformMacro = (name) => name.startsWith('_') && !/^_\w+_SOURCE$|^_FILE_OFFSET_BITS$|^_DEBUG$|^_REENTRANT$|^__STDC_\w+_MACROS$/.test(name);
/** Plainly says that what it turns on is the library's own, or is only there for a documentation tool. */
const isPrivateSwitch = (name) => /(^|_)(IMPL|IMPLEMENTATION|INTERNAL|PRIVATE|BUILDING|COMPILING|EXPORTS|DOXYGEN|SWIG)(_|$)/.test(name);
/** Sounds as if what it turns on is not promised to users. */
const isUnstableSwitch = (name) => /(^|_)(DEBUG|TESTS?|TESTING|FUZZ\w*|EXPERIMENTAL|UNSTABLE|BETA|PREVIEW|BUILD)(_|$)/.test(name);
/** Sounds like the answer of a configure check, which may be true only on another system. */
const isFeatureCheck = (name) => /(^|_)(HAVE|HAS)_/.test(name);

;// CONCATENATED MODULE: ./src/review/branches/variant.ts




const WINDOWS_TARGET = 'x86_64-w64-mingw32';
function variantOf(switches, { conventions, hasWindowsHeaders }, given) {
    const entries = [...switches].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
    const choices = entries.flatMap(([macro, value]) => languageChoiceFor(macro, value) ?? []);
    const isForWindows = entries.some(([macro, value]) => (isWindowsMacro(macro) || isWindowsSwitch(macro)) && value !== null && value !== '0');
    const target = isForWindows && hasWindowsHeaders ? WINDOWS_TARGET : undefined;
    // The target brings its own macros, and drops this machine's.
    const followsFromTarget = (macro, value) => target !== undefined && (isWindowsMacro(macro) || (value === null && /linux|unix|ELF/i.test(macro)));
    const set = entries.filter(([macro, value]) => !languageChoiceFor(macro, value) && !followsFromTarget(macro, value));
    const defines = set.flatMap(([macro, value]) => (value === null ? [] : value === '1' ? macro : `${macro}=${value}`));
    const flags = [
        ...set.flatMap(([macro, value]) => (value === null ? `-U${macro}` : [])),
        ...choices.flatMap((choice) => choice.flags),
    ];
    const standard = choices.find((choice) => choice.standard)?.standard;
    const words = [
        target && `--target=${target}`,
        standard && `-std=${standard}`,
        ...defines.map((define) => `-D${define}`),
        ...flags,
    ];
    const macros = set.map(([macro]) => macro);
    const isForeign = (macro) => target !== undefined && isWindowsSwitch(macro)
        ? false
        : isPlatformMacro(macro) || isWindowsMacro(macro) || conventions.otherPlatformIn(macro) !== undefined;
    return {
        configuration: {
            name: [given?.name, (0,model_text/* code */.aY)(words.filter(collections/* isDefined */.O9).join(' '))].filter(collections/* isDefined */.O9).join(' with '),
            compiler: given?.compiler,
            target: target ?? given?.target,
            standard: standard ?? given?.standard,
            defines: [...(given?.defines ?? []), ...defines],
            flags: [...(given?.flags ?? []), ...flags],
        },
        macros,
        imitated: macros.filter(isForeign),
        isOlderLanguage: choices.some(({ isOlder }) => isOlder),
        lacksWindowsHeaders: isForWindows && !hasWindowsHeaders,
    };
}
/** Real ways come before imitated ones, and few switches before many. */
function costOfSwitches(switches, machine) {
    const { imitated, lacksWindowsHeaders } = variantOf(switches, machine);
    // Few C++ headers compile as C.
    const leavesCpp = switches.get('__cplusplus') === null;
    return imitated.length * 100 - Number(lacksWindowsHeaders) * 50 + Number(leavesCpp) * 10 + switches.size;
}

;// CONCATENATED MODULE: ./src/review/branches/find-variants.ts









/** The extra compiles of one header are bounded by this. */
const MAX_VARIANTS = 4;
/** Those of the branches that none of these compiles took. */
async function notTakenBy({ head, base, plan }, compiles, branches) {
    let left = [...branches];
    for (const { fileFlags, unit, earlierUnit } of compiles) {
        const basePath = plan.diff.basePathOf(fileFlags.file);
        const isWanted = (side) => left.some((branch) => branch.side === side);
        const units = {
            head: isWanted('head') ? (unit ?? (await (0,compile_alone/* parseAlone */.X4)(head, fileFlags, {}))) : undefined,
            base: isWanted('base') && base && basePath !== undefined
                ? (earlierUnit ?? (await (0,compile_alone/* parseAlone */.X4)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, fileFlags.dialect), {})))
                : undefined,
        };
        left = left.filter((branch) => {
            const parsed = units[branch.side];
            return !parsed || !isActiveIn(parsed, branch);
        });
    }
    return left;
}
async function finderOn(side, fileFlags, conditions, machine) {
    const facts = await readMacroFacts(side, fileFlags, conditions);
    return new SwitchFinder(facts, (switches) => costOfSwitches(switches, machine));
}
/**
 * Finds the switches for each branch. They are not joined across branches: switches that nobody sets together might
 * fail together, and that would be no fault of the change.
 */
async function findVariants({ head, base, plan }, fileFlags, branches, machine) {
    const { file, dialect } = fileFlags;
    const conditionsOn = (side) => branches.filter((branch) => branch.side === side).map(({ condition }) => condition);
    const counterparts = branches.flatMap(({ counterpart }) => counterpart ?? []);
    const basePath = plan.diff.basePathOf(file);
    const finders = {
        head: await finderOn(head, fileFlags, [...conditionsOn('head'), ...counterparts], machine),
        base: base && basePath !== undefined && conditionsOn('base').length > 0
            ? await finderOn(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, basePath, dialect), conditionsOn('base'), machine)
            : undefined,
    };
    const found = branches.flatMap((branch) => {
        const [own] = finders[branch.side]?.waysTo(branch.condition) ?? [];
        if (!own || own.size === 0)
            return [];
        // Where the condition itself was rewritten, both forms must hold, or all in the branch would seem removed.
        const [other] = branch.counterpart ? finders.head.waysTo(branch.counterpart) : [];
        return { branch, variant: variantOf((other && joinSwitches(own, other)) ?? own, machine, dialect.configuration) };
    });
    return [...(0,collections/* groupBy */.$z)(found, ({ variant }) => variant.configuration.name).values()]
        .map((group) => ({ variant: group[0].variant, branches: group.map(({ branch }) => branch) }))
        .sort((a, b) => a.variant.imitated.length - b.variant.imitated.length || b.branches.length - a.branches.length);
}
/** The other setting of `NDEBUG`, if the changed lines depend on it. */
function debugSwitchFor({ options }, file, branches) {
    const isRelease = options.findLast(({ value }) => /^NDEBUG(=|$)/.test(value.value ?? ''))?.value.name === '-D';
    const dependsOnIt = ({ side, lines, condition }) => atomsOf(condition).some(({ macro }) => macro === 'NDEBUG') ||
        (isRelease && side === 'head' && lines.some((line) => /\bassert\s*\(/.test(file.codeLines()[line - 1] ?? '')));
    // Code outside the branch may use what only the branch declares.
    const isDeclaredInside = file.directives.some((one) => (0,scan_directives/* opensBranch */.it)(one) && /\bNDEBUG\b/.test(one.argument));
    return isDeclaredInside || branches.some(dependsOnIt) ? new Map([['NDEBUG', isRelease ? null : '1']]) : undefined;
}
/** The conditions under which a skipped header is read at all: those around its include, or else Windows, as the one other platform at hand. */
async function variantForWholeFile(change, fileFlags, path, machine) {
    const { graph } = change.head.project;
    const edge = graph.edgesTo(path).find(({ include }) => include.branches.length > 0);
    const branch = edge && {
        side: 'head',
        path: edge.from,
        lines: [edge.include.line],
        condition: conditionOfBranches(edge.include.branches),
    };
    const [attempt] = branch
        ? await findVariants(change, (0,file_flags/* fileFlagsFor */.nf)(change.head.project, branch.path, fileFlags.dialect), [branch], machine)
        : [];
    return (attempt?.variant ??
        (machine.hasWindowsHeaders
            ? variantOf(new Map([['_WIN32', '1']]), machine, fileFlags.dialect.configuration)
            : undefined));
}

;// CONCATENATED MODULE: ./src/review/branches/gaps.ts



function gaps_gapFor(branches, { variant, isOverLimit }, diff, path) {
    const lines = branches.flatMap(({ side, lines: own }) => side === 'head' ? own : own.map((line) => diff.linesOf(path)?.toAfter(line) ?? line));
    const ranges = asRanges(lines);
    const where = `has changes that were inactive, at ${/^\d+$/.test(ranges.join()) ? 'line' : 'lines'} ${(0,model_text/* listOf */.c3)(ranges)}`;
    const entry = `configurations: [{ name: default }, { name: other, defines: [${variant?.configuration.defines.join(', ') || 'NAME'}] }]`;
    if (variant?.lacksWindowsHeaders)
        return {
            kind: 'platform',
            reason: `${where}, which are for Windows`,
            remedy: "Install MinGW's headers in an earlier step: `sudo apt-get install mingw-w64`.",
        };
    if (variant && variant.imitated.length > 0)
        return {
            kind: 'platform',
            reason: `${where}, which are for another compiler or platform (${(0,model_text/* listOf */.c3)(variant.imitated.map(model_text/* code */.aY))})`,
            remedy: 'Run the check in a job on that platform too.',
        };
    const why = isOverLimit
        ? `beyond the ${MAX_VARIANTS} sets of defines that are tried`
        : variant
            ? `which could not be checked with ${variant.configuration.name}`
            : 'which no define turns on';
    return {
        kind: isOverLimit ? 'limit' : 'inactive',
        reason: `${where}, ${why}`,
        remedy: `Name all that they need in .headerproof.yml: ${(0,model_text/* code */.aY)(entry)}.`,
    };
}

;// CONCATENATED MODULE: ./src/review/branches/trust.ts




const isTestedIn = ({ graph, files }, header, macro) => [...graph.reachFrom([header]).keys()].some((path) => files.source(path).directives.some((one) => (0,scan_directives/* opensBranch */.it)(one) && (0,model_text/* identifiersIn */.UX)(one.argument).includes(macro)));
/** Whether the library's own sources, and none of its tests or examples, define the macro before they include the header. */
function isSetByLibraryAlone({ graph, files, conventions }, header, macro) {
    const setters = [...graph.reaching([header]).keys()].filter((path) => (0,model_paths/* isSource */.__)(path) &&
        files.source(path).directives.some((one) => one.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(one) === macro));
    return setters.length > 0 && !setters.some((path) => conventions.isAuxiliary(path));
}
function trustIn({ head, base }, { path, basePath }, variant) {
    const { macros, imitated, isOlderLanguage, configuration } = variant;
    const defined = macros.filter((macro) => !configuration.flags.includes(`-U${macro}`));
    const because = (macro, words) => macro && `${(0,model_text/* code */.aY)(macro)} ${words}`;
    const isNewToC = basePath === undefined && configuration.flags.includes('c');
    const older = isOlderLanguage || isNewToC ? 'the project may not support that mode of the language' : undefined;
    const foreign = because(imitated[0], 'belongs to another compiler or platform, and was only imitated');
    const isNew = (macro) => macro !== 'NDEBUG' && (!base || basePath === undefined || !isTestedIn(base.project, basePath, macro));
    return {
        isPrivate: defined.some((macro) => isPrivateSwitch(macro) || isSetByLibraryAlone(head.project, path, macro)),
        isOptIn: defined.length > 0 && defined.every(isNew),
        aboutApi: foreign ??
            older ??
            because(macros.find((macro) => macro !== 'NDEBUG' && isUnstableSwitch(macro)), 'does not sound like a switch for users') ??
            because(macros.find(isFeatureCheck), 'sounds like the answer of a configure check') ??
            because(defined.find(isNew), 'is new'),
        aboutFailures: foreign ?? older,
        aboutUnknownNames: because(defined.find(isFeatureCheck), 'may be set only where the system has that name') ??
            because(defined.find(isNew), 'is new, and those who set it may provide that name'),
    };
}

// EXTERNAL MODULE: ./src/compile/diagnose/guess-defines.ts
var guess_defines = __webpack_require__(17462);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
;// CONCATENATED MODULE: ./src/review/variant-failures.ts









// Why a header that fails under a variant may be sound.
/** A base that ends at a missing include shows nothing about what the head lacks. */
async function stopsAtBase(input, { fileFlags: { file, dialect } }) {
    const earlier = earlierOf(input, file);
    return earlier !== undefined && (0,missing_includes/* missingIncludeIn */.gU)((await (0,cause/* compileAtBase */.SH)(earlier, dialect)).errors) !== undefined;
}
/** Whether a failure lies on a line that expands one of the switches, for which `1` was only a guess. */
function failsOnGuessedValue({ head: { project } }, { rulings }, variant) {
    const guessed = new Set(variant.macros.filter((macro) => variant.configuration.defines.includes(macro)));
    return rulings.some(({ path, line }) => {
        const definitions = [...project.graph.reachFrom([path]).keys()]
            .flatMap((file) => project.files.source(file).directives)
            .filter(({ name }) => name === 'define');
        const byName = (0,collections/* groupBy */.$z)(definitions, scan_directives/* macroNameOf */.bh);
        const text = project.files.source(path).codeLines()[line - 1] ?? '';
        const expanded = (0,collections/* reach */.gl)(/^\s*#\s*(el)?if/.test(text) ? [] : (0,model_text/* identifiersIn */.UX)(text), (name) => (byName.get(name) ?? []).flatMap(({ argument }) => (0,model_text/* identifiersIn */.UX)(argument)));
        return [...guessed].some((macro) => expanded.has(macro));
    });
}
const failsOnImport = ({ head: { project } }, { rulings }) => rulings.some(({ path, line }) => lexical/* MODULE_IMPORT */.Lk.test(project.files.source(path).codeLines()[line - 1] ?? ''));
/** Whether the failure comes of the variant or of this machine, and says nothing about the change. */
async function isNoVerdict(input, failed, variant) {
    return (
    // Another platform's code fails here for want of that platform, whether or not it is sound.
    variant.imitated.length > 0 ||
        (failed.rulings.some(({ preexisting }) => preexisting) && !failed.unit) ||
        failsOnGuessedValue(input, failed, variant) ||
        failsOnImport(input, failed) ||
        stopsAtBase(input, failed));
}
/** Whether it first fails at an `#error` that the change writes, which is how a project turns a setting down. */
async function isRefused({ head, plan }, { fileFlags }) {
    const [error] = (await (0,compile_alone/* compileAlone */.H7)(head, fileFlags)).errors;
    return error !== undefined && plan.diff.isAdded(error.path, error.line) && (0,guess_defines/* isErrorDirective */.e)(head.project, error);
}

;// CONCATENATED MODULE: ./src/review/variant-pass.ts







const keyOfRuling = ({ rule, path, key }) => `${rule} ${path} ${key}`;
const keyOfSuspicion = ({ rule, cause, what }) => `${rule} ${cause} ${what}`;
const suspicionsIn = ({ comparisons }) => comparisons.flatMap(({ changes }) => changes?.suspicions ?? []);
/** What a pass adds to the earlier ones, as loud as its variant can be trusted. */
function newIn(pass, earlier, trust) {
    const oldRulings = new Set(earlier.flatMap(({ rulings }) => rulings).map(keyOfRuling));
    const oldSuspicions = new Set(earlier.flatMap(suspicionsIn).map(keyOfSuspicion));
    const soften = (ruling) => {
        const why = trust.aboutFailures ?? (!ruling.fix && (0,diagnostics/* isAboutUnknownName */.T)(ruling) ? trust.aboutUnknownNames : undefined);
        return why === undefined
            ? ruling
            : {
                ...ruling,
                ceiling: ruling.ceiling ?? 'warning',
                message: `${ruling.message} This is only a warning, because ${why}.`,
            };
    };
    // One source file turns a library's implementation on, and includes it once.
    const isMeantOnce = ({ rule }) => trust.isPrivate && rule === stage_rules/* notIdempotent */.b9.id;
    return {
        ...pass,
        rulings: pass.rulings
            .filter((ruling) => !ruling.preexisting && !oldRulings.has(keyOfRuling(ruling)) && !isMeantOnce(ruling))
            .map(soften),
        comparisons: pass.comparisons.map(({ changes, ...rest }) => ({
            ...rest,
            changes: changes && {
                ...changes,
                suspicions: changes.suspicions
                    .filter((suspicion) => !oldSuspicions.has(keyOfSuspicion(suspicion)))
                    .filter(({ unproved }) => !trust.isOptIn || unproved === 'addition')
                    .map((suspicion) => trust.aboutApi === undefined || suspicion.unproved === 'addition'
                    ? suspicion
                    : { ...suspicion, softening: suspicion.softening ?? { to: 'warning', because: trust.aboutApi } }),
            },
        })),
    };
}
/** The header through which clients see this one: itself, or the nearest public one that reaches a public part. */
function apiEntryOf({ head: { project }, plan }, planned) {
    if (!project.isPublic(planned.path))
        return undefined;
    const path = [...project.graph.reaching([planned.path]).keys()].find((file) => !(0,model_paths/* isSource */.__)(file) && (0,header_parts.isEntryPoint)(project, file));
    if (path === undefined)
        return undefined;
    return path === planned.path
        ? planned
        : { path, involvement: 'affected', basePath: plan.diff.basePathOf(path), chain: [path, planned.path] };
}
/** Undefined where the variant says nothing about the change, because the base or this machine cannot compile it. */
async function passUnder(stages, planned, variant, earlier) {
    const trust = trustIn(stages.compile, planned, variant);
    const entry = trust.isPrivate ? undefined : apiEntryOf(stages.compile, planned);
    // Advice on includes and style is given once, under the configuration that the header is meant for.
    const rules = stages.lint.rules.filter(({ coversEveryBranch = false }) => coversEveryBranch || earlier.length === 0);
    const narrowed = { ...stages, listing: undefined, lint: { ...stages.lint, rules } };
    const pass = await makePass(entry === planned ? narrowed : { ...narrowed, api: undefined }, planned, variant.configuration);
    const { skip, compilesAlone, through, rulings } = pass.main;
    const hasFailed = !compilesAlone && (through === undefined || rulings.length > 0);
    if (skip || (hasFailed && (await isNoVerdict(stages.compile, pass.main, variant))))
        return undefined;
    if (hasFailed && (await isRefused(stages.compile, pass.main)))
        trust.aboutFailures ??= 'the new `#error` turns that setting down on purpose';
    const seenFromEntry = stages.api && entry && entry !== planned ? await makePass(narrowed, entry, variant.configuration) : undefined;
    return newIn({ ...pass, comparisons: (seenFromEntry ?? pass).comparisons }, earlier, trust);
}

;// CONCATENATED MODULE: ./src/review/review-branches.ts









const compilesIn = (passes) => passes.flatMap(({ main, compiledFiles, earlierUnit }) => compiledFiles.filter(({ skip }) => !skip).map((one) => (one === main ? { ...one, earlierUnit } : one)));
async function machineFor({ head }, { dialect }) {
    return {
        conventions: head.project.conventions,
        hasWindowsHeaders: await head.tools.hasHeadersFor(WINDOWS_TARGET, dialect.language.value),
    };
}
const isTouchedHeader = ({ path, involvement }) => involvement !== 'affected' && involvement !== 'audited' && !(0,model_paths/* isSource */.__)(path);
/**
 * A header that no configuration reads at all, compiled under the conditions around its include, or else for Windows.
 * A new header is left as it is, as it has no base to show that the guess is right.
 */
async function passWhereItBelongs(stages, planned, configured) {
    const isElsewhere = (pass) => gapsOf(pass).some(({ kind }) => kind === 'platform' || kind === 'part');
    const [first] = configured;
    if (!first || !isTouchedHeader(planned) || planned.basePath === undefined || !configured.every(isElsewhere))
        return undefined;
    const { fileFlags } = first.main;
    const variant = await variantForWholeFile(stages.compile, fileFlags, planned.path, await machineFor(stages.compile, fileFlags));
    const pass = variant?.imitated.length === 0 ? await passUnder(stages, planned, variant, []) : undefined;
    return pass && !isElsewhere(pass) ? pass : undefined;
}
async function debugVariantOf(change, path, fileFlags, changed) {
    const { diff } = change.plan;
    const file = diff.byPath.get(path);
    const switches = file && diff.isSubstantial(file) && debugSwitchFor(fileFlags, change.head.project.files.source(path), changed);
    return switches
        ? variantOf(switches, await machineFor(change, fileFlags), fileFlags.dialect.configuration)
        : undefined;
}
/**
 * Compiles and compares a touched header once more for each set of defines that turns changed lines on. The passes hold
 * only what the earlier ones did not show.
 */
async function reviewBranches(stages, planned, earlier) {
    const change = stages.compile;
    const compiles = compilesIn(earlier);
    const fileFlags = compiles[0]?.fileFlags;
    // Without libclang nothing says which lines were active, and the run ends with exit status 2 if that matters.
    if (!fileFlags || !isTouchedHeader(planned) || !(await change.head.tools.parserFor(fileFlags.dialect)))
        return { passes: [], gaps: [] };
    const passes = [];
    const tried = new Set();
    const tryOnce = async (variant) => {
        if (tried.has(variant.configuration.name))
            return undefined;
        tried.add(variant.configuration.name);
        const pass = await passUnder(stages, planned, variant, [...earlier, ...passes]);
        if (pass)
            passes.push(pass);
        return pass;
    };
    const changed = changedBranches(change, planned);
    const conditional = changed.filter(({ condition }) => constantValueOf(condition) !== true);
    let left = await notTakenBy(change, compiles, conditional);
    const variants = left.length > 0 ? await findVariants(change, fileFlags, left, await machineFor(change, fileFlags)) : [];
    const knownGaps = new Set(earlier.flatMap(gapsOf).map(({ reason }) => reason));
    for (const { variant, branches } of variants.slice(0, MAX_VARIANTS)) {
        const pass = branches.some((branch) => left.includes(branch)) ? await tryOnce(variant) : undefined;
        const isConclusive = pass && (pass.rulings.length > 0 || gapsOf(pass).every(({ reason }) => knownGaps.has(reason)));
        if (isConclusive)
            left = await notTakenBy(change, compilesIn([pass]), left);
    }
    const debugVariant = await debugVariantOf(change, planned.path, fileFlags, changed);
    if (debugVariant)
        await tryOnce(debugVariant);
    const variantIndexOf = (branch) => variants.findIndex(({ branches }) => branches.includes(branch));
    // All that lies past the bound has one cause, and is told once.
    const byVariant = (0,collections/* groupBy */.$z)(left, (branch) => Math.min(variantIndexOf(branch), MAX_VARIANTS));
    const gaps = [...byVariant].map(([index, branches]) => gaps_gapFor(branches, { variant: variants[index]?.variant, isOverLimit: index >= MAX_VARIANTS }, change.plan.diff, planned.path));
    return { passes, gaps };
}

;// CONCATENATED MODULE: ./src/review/stages/api/removed-header.ts









const publishedAs = (project, header) => project.build.installedSpelling(header) ?? clientSpelling(project, header);
/** A public header that clients can no longer include by its old name. */
async function removedHeader(input, { path, basePath = path, involvement }) {
    const { project } = input.base;
    const now = input.head.project;
    const spelling = publishedAs(project, basePath);
    const namesakes = now.files
        .named((0,model_paths/* baseName */.Fl)(basePath))
        .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)));
    const isStillThere = namesakes.some((file) => (spelling === undefined ? now.isPublic(file) : publishedAs(now, file) === spelling)) ||
        now.build.templateOf(basePath) !== undefined;
    if (!project.isPublic(basePath) || isStillThere || (0,header_parts.partRoleOf)(project, basePath))
        return [];
    const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`;
    const old = await (0,past_missing/* chooseDialectPastMissing */.Y)(input.base, basePath, (0,flags_dialects/* dialectsOf */.jy)(project, basePath));
    const trial = { fileFlags: old.fileFlags, source: `${include}\n` };
    const isProved = (0,compile_alone/* isClean */.AG)(await input.base.compile(trial)) && !(0,compile_alone/* isClean */.AG)(await input.head.compile(trial));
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

;// CONCATENATED MODULE: ./src/review/review-file.ts










/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes) {
    const isShared = ({ rule, key }) => passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key));
    return passes
        .flatMap(({ rulings }) => rulings)
        .filter((ruling) => ![unused_include/* unusedInclude */.b.id, forward_declarable/* forwardDeclarable */.F.id].includes(ruling.rule) || isShared(ruling));
}
/** A header for one platform is rightly skipped under the configurations of the others. */
function gapsOfAll(passes) {
    const compiled = passes.filter(({ main }) => !main.skip);
    const isForOthers = ({ main: { skip } }) => compiled.length > 0 && (skip?.kind === 'platform' || skip?.kind === 'part');
    return passes
        .filter((pass) => !isForOthers(pass))
        .flatMap((pass) => {
        const name = pass.main.fileFlags.dialect.configuration?.name;
        return gapsOf(pass).map((gap) => (name === undefined ? gap : { ...gap, reason: `${gap.reason} (under ${name})` }));
    });
}
async function reviewContents(allStages, planned, known) {
    const { path } = planned;
    const stages = (0,header_parts.isEntryPoint)(allStages.compile.head.project, path) && !(0,model_paths/* isSource */.__)(path)
        ? allStages
        : { ...allStages, api: undefined, listing: undefined };
    const configured = [];
    for (const configuration of stages.configurations)
        configured.push(await makePass(stages, planned, configuration));
    const elsewhere = await passWhereItBelongs(allStages, planned, configured);
    const passes = elsewhere ? [elsewhere] : configured;
    const branches = await reviewBranches(allStages, planned, passes);
    const [first] = passes;
    const standIns = (0,collections/* unique */.Am)([
        ...stages.compile.head.project.standInsReachedBy(path),
        ...passes.flatMap(({ compiledFiles }) => compiledFiles.flatMap((one) => one.standIns ?? [])),
    ]).sort();
    const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined;
    const declarations = [...passes, ...branches.passes]
        .map(({ comparisons }) => comparisons[0]?.declarations)
        .find(collections/* isDefined */.O9);
    const result = {
        ...known,
        ...(skip && { status: 'skipped', reason: skip.reason, remedy: skip.remedy }),
        through: passes.find(({ main }) => main.through)?.main.through,
        ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
        standIns: standIns.length > 0 ? standIns : undefined,
        cost: first?.cost,
    };
    const stale = first?.main.unit &&
        stages.listing?.check(path, { unit: first.main.unit, language: first.main.fileFlags.dialect.language.value });
    return {
        result,
        rulings: [...agreedOn(passes), ...branches.passes.flatMap(({ rulings }) => rulings), ...(stale ?? [])],
        seenChanges: [...passes, ...branches.passes].flatMap(({ comparisons }) => comparisons.flatMap(({ changes }) => changes ?? [])),
        gaps: [...gapsOfAll(passes), ...branches.gaps].map((gap) => ({ ...gap, path })),
        notes: passes.flatMap(({ notes }) => notes),
    };
}
/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }, result) {
    const through = head.project.files.find(result.path);
    if (through !== undefined)
        return { result: { ...result, through }, rulings: [] };
    const words = {
        reason: 'is a link that leads nowhere in the repository',
        remedy: 'Replace it by a file, or list it under `exclude`.',
    };
    return {
        result: { ...result, status: 'skipped', ...words },
        rulings: [],
        gaps: [{ kind: 'link', path: result.path, ...words }],
    };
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
        rulings: [...stale, ...rulings],
    };
}

;// CONCATENATED MODULE: ./src/review/plan/joint-flags.ts




/** The first dialect of each way in which the compile stage would compile a header. */
function firstDialectsOf(project, header, configurations) {
    return configurations.flatMap((configuration) => {
        const own = (0,flags_dialects/* dialectsOf */.jy)(project, header, configuration).slice(0, 1);
        const isAlsoCpp = own[0]?.language.value === 'c' && (0,flags_dialects/* offersExternC */.z9)(project.files.source(header));
        return isAlsoCpp ? [...own, ...(0,flags_dialects/* cppDialectsOf */.Ud)(project, header, configuration).slice(0, 1)] : own;
    });
}
const isGuessedFolder = ({ kind, value }) => kind === 'inferred' && (0,flags/* foldersIn */.XL)([value]).length > 0;
/** Equal for headers that can be compiled together: they differ at most in the search folders that they need. */
function flagsKeyOf(project, header, dialects) {
    return JSON.stringify(dialects.map((dialect) => {
        const { options, prelude } = (0,file_flags/* fileFlagsFor */.nf)(project, header, dialect);
        const given = options.filter((option) => !isGuessedFolder(option));
        return [dialect.language.value, given.map(({ value }) => value), prelude.map(({ value }) => value)];
    }));
}
/** The flags of the first header, with the search folders of all. */
function jointFlags(project, [first = '', ...others], dialect) {
    const own = (0,file_flags/* fileFlagsFor */.nf)(project, first, dialect);
    const folders = others.flatMap((header) => (0,file_flags/* fileFlagsFor */.nf)(project, header, dialect).options.filter(isGuessedFolder));
    const keyOf = (option) => (isGuessedFolder(option) ? JSON.stringify(option.value) : option);
    return { ...own, options: (0,collections/* uniqueBy */.pD)([...own.options, ...folders], keyOf) };
}

;// CONCATENATED MODULE: ./src/review/stages/api/compare-together.ts






/** One parse of many headers. */
class JointParse {
    whole;
    constructor(whole) {
        this.whole = whole;
        this.inclusionsIn = (0,collections/* groupBy */.$z)(whole.inclusions, ({ path }) => path);
    }
    inclusionsIn;
    readBy = (0,collections/* memoize */.Bj)((header) => (0,collections/* reach */.gl)([header], (path) => (this.inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? [])));
    /** What one header reads by itself. */
    partOf(header) {
        const isRead = ({ path }) => this.readBy(header).has(path);
        const { files, inclusions, declarations } = this.whole;
        return {
            errors: [],
            files: files.filter(isRead),
            inclusions: inclusions.filter(isRead),
            declarations: declarations?.filter(isRead),
        };
    }
}
/** A name that two files declare is listed under only one. What comes and goes is told from the changed header itself. */
const isToldHere = ({ at, unproved }) => at.side !== 'base' && unproved !== 'addition';
const compare_together_keyOf = ({ rule, cause, what }) => `${rule} ${cause} ${what}`;
/**
 * Compares the whole unit once, as comparing each header would go through their shared declarations again and again.
 * Each suspicion then goes to a header that shows it alone, which is the one that its probes include.
 */
class JointComparison {
    input;
    headers;
    dialect;
    before;
    after;
    byHeader = new Map();
    smallestFirst;
    constructor(input, headers, dialect, before, after) {
        this.input = input;
        this.headers = headers;
        this.dialect = dialect;
        this.before = before;
        this.after = after;
        this.smallestFirst = headers.toSorted((a, b) => after.readBy(a).size - after.readBy(b).size);
        for (const header of headers)
            this.byHeader.set(header, []);
    }
    async look(header, old, now) {
        const { base, head, plan } = this.input;
        const { suspicions, compared } = await (0,run_rules/* suspicionsOf */.QD)({ project: base.project, header, unit: old }, { project: head.project, header, unit: now }, (0,file_flags/* fileFlagsFor */.nf)(head.project, header, this.dialect), (file) => plan.diff.headPathOf(file));
        return { suspicions: suspicions.filter(isToldHere), compared };
    }
    /** The headers that read all these files, but not by way of one another. */
    firstToRead(files) {
        const found = [];
        for (const header of this.smallestFirst) {
            const read = this.after.readBy(header);
            if (files.every((file) => read.has(file)) && !found.some((other) => read.has(other)))
                found.push(header);
        }
        return found;
    }
    /** A suspicion may need a declaration from anywhere, as an overload does its rival, so headers are compared until all are seen. */
    async search(suspicions) {
        const { files } = this.input.head.project;
        const open = new Map(suspicions.map((one) => [compare_together_keyOf(one), one]));
        const isLikely = (header, { at, symbol }) => header === at.path ||
            files
                .source(header)
                .identifiers()
                .has((0,model_text/* identifiersIn */.UX)(symbol).at(-1) ?? '');
        const left = new Set(this.smallestFirst);
        for (const [key, wanted] of open) {
            const viewers = [...left].filter((header) => this.after.readBy(header).has(wanted.at.path));
            const byPromise = (0,collections/* groupBy */.$z)(viewers, (header) => isLikely(header, wanted));
            const [nearest = []] = this.firstToRead([wanted.at.path]);
            for (const header of [nearest, byPromise.get(true) ?? [], byPromise.get(false) ?? []].flat()) {
                if (!open.has(key))
                    break;
                if (!left.delete(header))
                    continue;
                const { suspicions: seen } = await this.look(header, this.before.partOf(header), this.after.partOf(header));
                this.byHeader.get(header)?.push(...seen.filter((one) => open.delete(compare_together_keyOf(one))));
            }
        }
    }
    async run() {
        const { base, head, plan } = this.input;
        const { suspicions, compared } = await this.look(this.headers[0] ?? '', this.before.whole, this.after.whole);
        const byFiles = (0,collections/* groupBy */.$z)(suspicions, ({ at, originPath }) => originPath && `${at.path}\n${originPath}`);
        for (const [files, some] of byFiles) {
            const paths = files?.split('\n').map((path) => plan.diff.headPathOf(path));
            if (paths)
                for (const header of this.firstToRead(paths))
                    this.byHeader.get(header)?.push(...some);
            else
                await this.search(some);
        }
        return this.headers.map((header) => ({
            changes: {
                header,
                base: (0,file_flags/* fileFlagsFor */.nf)(base.project, header, this.dialect),
                head: (0,file_flags/* fileFlagsFor */.nf)(head.project, header, this.dialect),
                suspicions: this.byHeader.get(header) ?? [],
            },
            declarations: (0,run_rules/* declarationsOf */.RK)(head.project, header, [...compared].filter(([path]) => this.after.readBy(header).has(path))),
        }));
    }
}
/**
 * Compares untouched headers, which read together as they do alone, from one parse of each side. Where that parse
 * fails, each half is tried; a header that is left without a result needs a comparison of its own.
 */
async function compareTogether(input, headers, dialect) {
    const parseOn = (side) => side.parse({
        fileFlags: jointFlags(side.project, headers, dialect),
        source: headers.map(file_flags/* includeLine */.vV).join(''),
        alsoReads: headers,
    }, { declarations: true });
    const [old, now] = await Promise.all([parseOn(input.base), parseOn(input.head)]);
    if (old && now && (0,compile_alone/* isClean */.AG)(old) && (0,compile_alone/* isClean */.AG)(now))
        return new JointComparison(input, headers, dialect, new JointParse(old), new JointParse(now)).run();
    if (!old || !now || headers.length < 4)
        return headers.map(() => undefined);
    return (await Promise.all((0,collections/* halves */.AP)(headers).map((half) => compareTogether(input, half, dialect)))).flat();
}

;// CONCATENATED MODULE: ./src/review/cleared-dependents.ts






/** What is known of a dependent whose API the change cannot reach. */
function unchangedApi({ api, compile }, path) {
    return api && !(0,model_paths/* isSource */.__)(path) && (0,header_parts.isEntryPoint)(compile.head.project, path) ? { interface: 'unchanged' } : {};
}
/** The outcome for a dependent that compiled. */
function clearedOutcome(stages, path) {
    const { head, base } = stages.compile;
    const standIns = head.project.standInsReachedBy(path);
    const result = {
        path,
        status: 'checked',
        involvement: 'affected',
        public: head.project.isPublic(path) || base?.project.isPublic(path) === true,
        through: (0,model_paths/* isSource */.__)(path) ? undefined : (0,header_parts.partRoleOf)(head.project, path)?.hosts[0],
        ...unchangedApi(stages, path),
        ...(standIns.length > 0 && { standIns }),
    };
    return { result, rulings: [] };
}
/** The work that is left for dependents that compiled together. One whose API cannot be compared that way gets no outcome. */
function tasksForCleared(stages, cleared, dialects) {
    const { api, listing, compile: { head, plan }, } = stages;
    const byNeed = (0,collections/* groupBy */.$z)(cleared, (path) => plan.all.get(path)?.keepsApi === true);
    const toCompare = (byNeed.get(false) ?? []).filter((path) => !(0,header_parts.partRoleOf)(head.project, path));
    const compareUnit = async (input, headers) => {
        const passes = await Promise.all(dialects.map((dialect) => compareTogether(input, headers, dialect)));
        return headers.flatMap((path, index) => {
            const { result, rulings } = clearedOutcome(stages, path);
            const own = passes.map((compared) => compared[index]);
            if (!own.every(collections/* isDefined */.O9))
                return [];
            const seenChanges = own.flatMap(({ changes }) => changes ?? []);
            return { result: { ...result, declarations: own[0]?.declarations }, rulings, seenChanges };
        });
    };
    // They have compiled, so none lacks anything. A listing needs the comments of each header too.
    const units = plan.impact && !listing ? packUnits(head.project, plan.impact, toCompare, () => false) : [];
    return [
        () => Promise.resolve((byNeed.get(true) ?? []).map((path) => clearedOutcome(stages, path))),
        ...(api ? units.map((unit) => () => compareUnit(api.input, unit)) : []),
    ];
}

;// CONCATENATED MODULE: ./src/review/pipeline-modules.ts









const MODULE_LINE = /^[ \t]*(export[ \t]+)?(module|import)\b[^;(=\n]*;/gm;
/** A module interface as an ordinary source, which any compiler reads without a build. Its lines stay in place. */
const withoutModuleSyntax = (code) => code
    .replace(MODULE_LINE, lexical/* blank */.hQ)
    .replace(/^[ \t]*#[ \t]*include.*|\bexport\b(\s*\{)?/gm, (text, brace) => {
    if (!text.startsWith('export'))
        return text;
    return brace === undefined ? '' : `extern "C++"${brace}`;
});
function compileModule(side, path, dialect) {
    const text = withoutModuleSyntax(side.project.files.source(path).code);
    return side.rewritten(new Map([[path, Buffer.from(text)]]), (plain) => (0,compile_alone/* compileAlone */.H7)(plain, (0,file_flags/* fileFlagsFor */.nf)(plain.project, path, dialect)));
}
/** Whether a change to its includes breaks a module interface that compiled at the base. */
async function reviewModule(change, planned, configuration) {
    const { head, base } = change;
    const { path, basePath = path, chain = [] } = planned;
    const [usual] = (0,flags_dialects/* dialectsOf */.jy)(head.project, path, configuration);
    if (!usual || !base)
        return { rulings: [], gaps: [] };
    const isRecent = /\+\+2/.test(usual.standard?.value ?? '');
    const dialect = isRecent ? usual : { ...usual, standard: { value: 'gnu++20', origin: 'it is a module' } };
    const now = await compileModule(head, path, dialect);
    if ((0,compile_alone/* isClean */.AG)(now))
        return { rulings: [], gaps: [] };
    const [error] = now.errors;
    if (error && (0,compile_alone/* isClean */.AG)(await compileModule(base, basePath, dialect))) {
        const line = (0,diagnostic/* routeOf */.L)(error).find((at) => at.path === path)?.line ?? 1;
        const message = `This change breaks ${path}:${line} (${chain.join(' → ')}): ${(0,diagnostics/* gistOf */.vs)(error)}.`;
        const at = breakingLineOf(change, planned, { error, isNew: true });
        const ruling = { rule: stage_rules/* breaksDependent */._e.id, path: at.path, line: at.line, key: `${path} ${(0,diagnostics/* gistOf */.vs)(error)}`, message };
        return { rulings: [{ ...ruling, configuration: configuration?.name }], gaps: [] };
    }
    const reason = now.aborted
        ? `could not be compiled: ${(0,model_abort/* describeAbort */.e)(now.aborted)}`
        : 'is a module interface that does not compile without its build, and uses what changed';
    return {
        rulings: [],
        gaps: [{ path, kind: 'module', reason, remedy: 'Give it its `flags`, or list it under `exclude`.' }],
    };
}

// EXTERNAL MODULE: ./src/compile/diagnose/absent-headers.ts + 4 modules
var absent_headers = __webpack_require__(12647);
;// CONCATENATED MODULE: ./src/review/plan/inherited-errors.ts








/** The errors of a changed header that compiled alone before. Its own findings tell of them. */
async function newErrorsOf({ head, base, impact }, header, { configuration }) {
    const isChanged = impact.deltas().some(({ path }) => path === header) && base.project.tree.has(header);
    if (!isChanged || head.project.isLeftOut(header) || (0,header_parts.partRoleOf)(head.project, header))
        return [];
    const { alone, fileFlags } = await (0,choose_dialect/* searchDialectsOnce */.v)(head, header, (0,flags_dialects/* dialectsOf */.jy)(head.project, header, configuration));
    if (alone.length === 0)
        return [];
    return (0,compile_alone/* isClean */.AG)(await (0,compile_alone/* compileAlone */.H7)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, header, fileFlags.dialect))) ? alone : [];
}
/** Whether a compile of dependents ran to its end, and only repeats what the changed headers get wrong by themselves. */
async function areAllInherited(input, errors, dialect) {
    if (errors.length === 0 || (0,missing_includes/* missingIncludeIn */.gU)(errors))
        return false;
    for (const [header, inside] of (0,collections/* groupBy */.$z)(errors, ({ path }) => path)) {
        const own = await newErrorsOf(input, header, dialect);
        if (!inside.every((error) => own.some((other) => (0,find_needed_includes/* isSameError */.vw)(error, other))))
            return false;
    }
    return true;
}

;// CONCATENATED MODULE: ./src/review/quick-review.ts

















/** The absent libraries' headers, if with empty ones in their place a file has no error that it did not have before. */
async function holdsWithEmptyHeaders(head, earlier, path, plain) {
    const { dialect, absent } = await (0,absent_headers/* standInForAbsent */.i)(head, path, plain);
    if (!dialect || absent.some(({ absence }) => absence?.kind !== 'library'))
        return undefined;
    const [now, old] = await Promise.all([
        (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, path, dialect)),
        (0,cause/* compileAtBase */.SH)(earlier, dialect),
    ]);
    const holds = !now.aborted && !old.aborted && (0,old_errors/* newErrors */.KJ)(head.project, now.errors, earlier, old.errors).length === 0;
    return holds ? dialect.standIns.headers : undefined;
}
/**
 * Reviews with one compile a dependent that adds no error of its own. If it uses nothing that changed, it may also fail
 * as it did, or need a library that is not here: looking for its dialect or making stand-ins would be costly, and in vain.
 */
async function reviewQuickly(stages, path) {
    const { head, plan: { impact }, } = stages.compile;
    const earlier = earlierOf(stages.compile, path);
    if (!earlier || (0,model_paths/* isModuleUnit */.jM)(path) || (0,header_parts.partRoleOf)(head.project, path) || !impact)
        return undefined;
    const canBreak = impact.canBreak(path);
    const cleared = clearedOutcome(stages, path);
    const isLibrary = (name) => !(0,system_headers/* isSystemHeader */.T)(name) && head.project.files.endingIn(name).length === 0;
    const attempt = async (dialect) => {
        const unprovided = await (0,missing_includes/* unprovidedIncludes */.cf)(head, path, dialect);
        const lacks = unprovided.flatMap(({ include }) => include.spelling ?? []).find(isLibrary);
        if (lacks !== undefined)
            return { lacks };
        const { errors, aborted } = await (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, path, dialect));
        const missing = errors.map(diagnostics/* missingFileOf */.Ax).find(collections/* isDefined */.O9);
        if (aborted || missing !== undefined)
            return missing !== undefined && isLibrary(missing) ? { lacks: missing } : {};
        if (errors.length === 0 || (await areAllInherited({ head, base: earlier.side, impact }, errors, dialect)))
            return { holds: true };
        // In the wrong dialect, old errors can hide a new one.
        return {
            holds: !canBreak &&
                (0,old_errors/* newErrors */.KJ)(head.project, errors, earlier, (await (0,cause/* compileAtBase */.SH)(earlier, dialect)).errors).length === 0,
        };
    };
    const dialects = firstDialectsOf(head.project, path, stages.configurations);
    const results = await Promise.all(dialects.map(attempt));
    if (results.every(({ holds }) => holds))
        return cleared;
    const spelling = results[0]?.lacks;
    if (canBreak || spelling === undefined || results.some(({ lacks }) => lacks === undefined))
        return undefined;
    // In C++ these compiles would take longer than all the joint units together.
    const isCheap = dialects[0]?.language.value === 'c';
    const standIns = cleared.result.public && isCheap
        ? await Promise.all(dialects.map((dialect) => holdsWithEmptyHeaders(head, earlier, path, dialect)))
        : [undefined];
    if (standIns.every(collections/* isDefined */.O9)) {
        const all = (0,collections/* unique */.Am)([cleared.result.standIns ?? [], ...standIns].flat()).sort();
        return { ...cleared, result: { ...cleared.result, standIns: all } };
    }
    const reason = `needs ${(0,model_text/* code */.aY)(spelling)}, which is not here, and uses nothing that this change alters`;
    return { ...cleared, result: { ...cleared.result, status: 'skipped', reason } };
}

;// CONCATENATED MODULE: ./src/review/pipeline-dependents.ts





async function reviewAsModule(stages, planned) {
    const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)));
    return {
        ...clearedOutcome(stages, planned.path),
        rulings: all.flatMap(({ rulings }) => rulings),
        gaps: all.flatMap(({ gaps }) => gaps),
    };
}
async function reviewDependent(stages, planned, isExhaustive = false) {
    const { diff, impact } = stages.compile.plan;
    const { path, keepsApi = false } = planned;
    const skipsApi = keepsApi && !isExhaustive;
    const quick = skipsApi ? await reviewQuickly(stages, path) : undefined;
    if (quick)
        return quick;
    const outcome = (0,model_paths/* isModuleUnit */.jM)(path)
        ? await reviewAsModule(stages, planned)
        : await reviewFile(skipsApi ? { ...stages, api: undefined, listing: undefined } : stages, planned);
    const { gaps = [], result, rulings } = outcome;
    // The change reaches a dependent that it breaks after all, so it may reach its API too.
    if (skipsApi && stages.api && rulings.length > 0 && !(0,model_paths/* isSource */.__)(path))
        return reviewDependent(stages, planned, true);
    const isOutOfReach = gaps.length > 0 && keepsApi && impact?.canBreak(path) === false;
    return {
        ...outcome,
        result: skipsApi && result.status === 'checked' ? { ...result, ...unchangedApi(stages, path) } : result,
        // A fault in the lines that the change writes in a source is for the build to find.
        rulings: rulings.filter((ruling) => !(0,model_paths/* isSource */.__)(ruling.path) || !diff.isAdded(ruling.path, ruling.line)),
        ...(isOutOfReach && { gaps: [], notes: [] }),
    };
}

// EXTERNAL MODULE: ./src/compile/diagnose/skip-reasons.ts + 1 modules
var skip_reasons = __webpack_require__(40958);
;// CONCATENATED MODULE: ./src/review/plan/compile-together.ts





function compileTogether(side, dialect, members, includes = members) {
    const own = includes.filter(model_paths/* isInTree */.mx);
    return side.compile({
        fileFlags: jointFlags(side.project, (0,collections/* unique */.Am)([...members, ...own]), dialect),
        source: includes.map(file_flags/* includeLine */.vV).join(''),
        alsoReads: own,
    });
}
/** Whether a compile ran to its end, with no kind of error that the base does not have in the same file. */
function areAllAmong(errors, old) {
    const keyOf = (error) => `${error.path} ${(0,diagnostics/* gistOf */.vs)(error)}`;
    const known = new Set(old.map(keyOf));
    return errors.every((error) => (0,diagnostics/* missingFileOf */.Ax)(error) === undefined && known.has(keyOf(error)));
}

;// CONCATENATED MODULE: ./src/review/plan/include-orders.ts






/** What the includers of the changed files include besides them, as far as the compiler read it. */
function neighboursOf({ head, impact }, changed, read) {
    const order = impact.order();
    const leadsToChange = (file) => changed.some((path) => order.alone(file).has(path));
    const outside = [...read].filter((file) => !(0,model_paths/* isInTree */.mx)(file));
    const wasRead = (target) => read.has(target) || (!(0,model_paths/* isInTree */.mx)(target) && outside.some((file) => file.endsWith(`/${target.slice(1, -1)}`)));
    const isTheirOwn = (target) => changed.every((path) => order.certain(path).has(target));
    const includers = [...read].filter((file) => (0,model_paths/* isInTree */.mx)(file) && !changed.includes(file) && leadsToChange(file));
    return (0,collections/* unique */.Am)(includers.flatMap(head.project.graph.edgesFrom).map(targetOf)).filter((target) => !leadsToChange(target) && wasRead(target) && !isTheirOwn(target));
}
/** The units keep the order among the project's own headers, but for what a new include brings. */
function ordersToTry(input, read) {
    const writing = input.impact
        .deltas()
        .filter(({ path, added, rewritten }) => read.has(path) && added.length + rewritten.length > 0);
    const changed = writing.map(({ path }) => path);
    const addedKinds = new Set(writing.flatMap(({ added }) => added).map(({ kind }) => kind));
    const neighbours = neighboursOf(input, changed, read);
    const libraries = neighbours.filter((target) => !(0,model_paths/* isInTree */.mx)(target));
    const followers = addedKinds.has('include') ? neighbours : addedKinds.has('macro') ? libraries : [];
    return [
        ...(libraries.length > 0 ? [[...libraries, ...changed]] : []),
        ...(followers.length > 0 ? [[...changed, ...followers]] : []),
    ];
}
/** Whether these includes give no error that they did not give at the base. `lender` gives the flags. */
async function addsNoError(input, dialect, lender, includes) {
    const { head, base } = input;
    const now = await compileTogether(head, dialect, lender, includes);
    if (now.aborted || (0,compile_alone/* isClean */.AG)(now))
        return !now.aborted;
    if (await areAllInherited(input, now.errors, dialect))
        return true;
    const oldIncludes = includes.filter((file) => !(0,model_paths/* isInTree */.mx)(file) || base.project.tree.has(file));
    const old = await compileTogether(base, dialect, lender, oldIncludes);
    return areAllAmong(now.errors, old.errors);
}
/**
 * A unit reads each library header once, before or after the changed ones, while its members may each have their own
 * order. A macro on one side and a name on the other clash in only one of the two, so both are tried.
 */
async function holdsInAnyOrder(input, dialect, passed) {
    const orders = ordersToTry(input, new Set(passed.flatMap(({ files }) => files)));
    const lender = passed[0]?.members.slice(0, 1) ?? [];
    return (await Promise.all(orders.map((includes) => addsNoError(input, dialect, lender, includes)))).every(Boolean);
}

;// CONCATENATED MODULE: ./src/review/plan/compile-units.ts















/** Where every member runs into the error, the project may just need another standard than the first guess. */
async function betterDialect({ head }, header, tried) {
    const dialects = (0,flags_dialects/* dialectsOf */.jy)(head.project, header, tried.configuration, tried.language);
    const choice = await (0,choose_dialect/* chooseDialect */.I)(head, header, dialects, { once: true });
    const { dialect } = choice.fileFlags;
    const isOther = dialect.standard?.value !== tried.standard?.value || dialect.defines.length > tried.defines.length;
    return (0,compile_alone/* compilesAlone */.y1)(choice) && isOther ? dialect : undefined;
}
/** Whether a unit fails as it did at the base, with a compiler that is too old for it. No retry would do better. */
async function isBeyondCompiler(input, dialect, members, now) {
    if (now.aborted || !(await (0,skip_reasons/* compilerTooOld */.BD)(input.head, jointFlags(input.head.project, members, dialect))))
        return false;
    const old = await compileTogether(input.base, dialect, members);
    return now.errors.length <= old.errors.length && areAllAmong(now.errors, old.errors);
}
/** Compiles a unit. On failure, those that read a file with an error part from the others, and both try again. */
async function narrow(input, dialect, members, mayRetry = true) {
    const { head, impact } = input;
    const [first, second] = members;
    if (first === undefined)
        return [];
    const compileFirst = () => (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, first, dialect));
    if (second === undefined) {
        // Its own review would begin with this very compile, but once cleared it can share the parses for its API.
        const alone = await compileFirst();
        return (0,compile_alone/* isClean */.AG)(alone) ? [{ members, files: alone.files }] : [];
    }
    const result = await compileTogether(head, dialect, members);
    if ((0,compile_alone/* isClean */.AG)(result) || (await areAllInherited(input, result.errors, dialect)))
        return [{ members, files: result.files }];
    const failing = (0,collections/* unique */.Am)(result.errors.flatMap((error) => (0,diagnostic/* routeOf */.L)(error).find(({ path }) => (0,model_paths/* isInTree */.mx)(path))?.path ?? []));
    const sorted = (0,collections/* groupBy */.$z)(members, (member) => failing.some((file) => impact.order().alone(member).has(file)));
    const [suspects = [], others = []] = [sorted.get(true), sorted.get(false)];
    const again = async (...lists) => {
        const units = lists.flatMap((some) => packUnits(head.project, impact, some));
        return (await Promise.all(units.map((unit) => narrow(input, dialect, unit, mayRetry && others.length > 0)))).flat();
    };
    if (suspects.length === 0)
        return [];
    if (result.errors.some((error) => (0,diagnostics/* missingFileOf */.Ax)(error) !== undefined))
        return again(others);
    if (await isBeyondCompiler(input, dialect, members, result))
        return [
            { members: suspects.filter((member) => !impact.canBreak(member)), files: result.files },
            ...(await again(others)),
        ];
    const includers = suspects.filter((member) => !failing.includes(member));
    if (others.length > 0)
        return again(others, includers);
    const better = mayRetry ? await betterDialect(input, first, dialect) : undefined;
    if (better)
        return narrow(input, better, members, false);
    if (includers.length < members.length)
        return again(includers);
    // If one that reads the failing file is sound, the error comes of reading them together.
    return (0,compile_alone/* isClean */.AG)(await compileFirst()) ? again(...(0,collections/* halves */.AP)(members)) : [];
}
async function compileUnit(input, dialect, unit) {
    const { head, impact } = input;
    // One missing include would end the compile for all.
    const lacking = await Promise.all(unit.members.map((member) => (0,missing_includes/* unprovidedIncludes */.cf)(head, member, dialect)));
    const members = unit.members.filter((_, index) => lacking[index]?.length === 0);
    // Sources cannot be joined. They use nothing that changed, so only the order of their includes is left to try.
    if (members.some(model_paths/* isSource */.__))
        return [{ members, files: members.flatMap((source) => [source, ...impact.order().certain(source)]) }];
    const units = members.length < unit.members.length ? packUnits(head.project, impact, members) : [members];
    return (await Promise.all(units.map((some) => narrow(input, dialect, some)))).flat();
}
/** The files of a group that need no compile of their own. */
async function clearGroup(input, { dialects, units }) {
    const [first, ...others] = await Promise.all(dialects.map(async (dialect) => {
        const passed = (await Promise.all(units.map((unit) => compileUnit(input, dialect, unit)))).flat();
        const read = new Set(passed.flatMap(({ files }) => files));
        const parts = units.flatMap((unit) => unit.parts).filter((part) => read.has(part));
        const cleared = [...passed.flatMap(({ members }) => members), ...parts];
        return new Set((await holdsInAnyOrder(input, dialect, passed)) ? cleared : []);
    }));
    return new Set([...(first ?? [])].filter((path) => others.every((other) => other.has(path))));
}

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
    addedTo = (0,collections/* memoize */.Bj)((path) => new Set(this.linesOf(path)?.added));
    isAdded(path, line) {
        return this.byPath.get(path)?.status === 'added' || this.addedTo(path).has(line);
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

;// CONCATENATED MODULE: ./src/review/plan/build-changes.ts




// What a change to the build alone does to headers. Each map leads from a header to the changed file that is why.
const publicHeadersOf = (head, base) => head.headers().filter((path) => head.isPublic(path) && base.tree.has(path) && base.isPublic(path));
/** The defines that clients of a header get on one side only, or with another value. */
function changedDefines(head, base, header) {
    const [before, after] = [base.build.clientSettings(header).defines, head.build.clientSettings(header).defines];
    const isOnBoth = ({ value }) => [before, after].every((defines) => defines.some((define) => define.value === value));
    return [...after, ...before]
        .filter((define) => !isOnBoth(define))
        .map(({ value, buildFile }) => ({ name: value.replace(/[=(].*/s, ''), buildFile }));
}
/** The public headers that use a macro which the build now defines otherwise for their clients. */
function redefinedHeaders(head, base, changes) {
    const found = new Map();
    if (!changes.some(({ path }) => (0,build_paths/* mayAffectBuild */.R)(path)))
        return found;
    for (const header of publicHeadersOf(head, base)) {
        for (const { name, buildFile } of changedDefines(head, base, header)) {
            const files = [...head.graph.reachFrom([header]).keys()];
            if (files.some((file) => head.files.source(file).identifiers().has(name)))
                found.set(header, buildFile);
        }
    }
    return found;
}
/** The words that left a list of exported symbols; undefined if any symbol may have left it. */
function wordsDroppedFrom(list, base, head, diff) {
    const lines = diff.linesOf(list);
    if (!lines || !base.build.exportLists().some(({ path }) => path === diff.basePathOf(list)))
        return undefined;
    const removed = lines.removed.map((line) => base.files.source(diff.basePathOf(list) ?? list).lines()[line - 1] ?? '');
    const added = lines.added.map((line) => head.files.source(list).lines()[line - 1] ?? '');
    const isPlain = !/[*?]|\b_+Z|\b(local|global)\s*:/.test([...removed, ...added].join('\n'));
    // A line can hide a symbol by being added to the local ones. Some linkers put an underscore before each name.
    const words = (0,model_text/* identifiersIn */.UX)([...removed, ...added].join('\n'));
    return isPlain ? (0,collections/* unique */.Am)(words.flatMap((word) => [word, word.replace(/^_/, '')])) : undefined;
}
/** The public headers that may declare a symbol which the library no longer exports, or that get another standard. */
function relinkedHeaders(head, base, diff, changes) {
    const found = new Map();
    if (!changes.some(({ path }) => (0,build_paths/* mayAffectBuild */.R)(path) || path.endsWith('.def')))
        return found;
    const headers = publicHeadersOf(head, base);
    const oldLists = new Set(base.build.exportLists().map(({ path }) => path));
    for (const { path: list } of head.build.exportLists()) {
        if (oldLists.has(list) && !diff.byPath.has(list))
            continue;
        const words = wordsDroppedFrom(list, base, head, diff);
        const isOwn = ({ to = '' }) => !(0,header_parts.isEntryPoint)(head, to);
        const mentionsOne = (header) => [...head.graph.reachFrom([header], isOwn).keys()].some((file) => words?.some((word) => head.files.source(file).identifiers().has(word)) ?? true);
        for (const header of headers.filter(mentionsOne))
            found.set(header, list);
    }
    for (const header of headers) {
        const hiding = base.build.hidesSymbols(header) === undefined ? head.build.hidesSymbols(header) : undefined;
        const [before, after] = [base, head].map(({ build }) => build.promisedStandard(header, 'c++'));
        const cause = hiding ?? (before && after?.year !== before.year ? before.buildFile : undefined);
        if (cause !== undefined)
            found.set(header, cause);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/review/plan/dependents.ts


/** The files with an include that reads the same but leads elsewhere now, each with the changed file that is why. */
function reroutedBy(head, base, diff, changes) {
    const links = changes
        .map(({ path }) => path)
        .filter((path) => head.files.links().has(path) || base.files.links().has(path));
    const moves = changes.filter(({ status }) => status !== 'modified');
    const names = (0,collections/* unique */.Am)(moves.flatMap(({ path, basePath = path }) => [(0,model_paths/* baseName */.Fl)(path), (0,model_paths/* baseName */.Fl)(basePath)]));
    // A link to a folder can be on the way to a file of any name.
    const edges = links.length > 0
        ? head.graph.codeFiles().flatMap(head.graph.edgesFrom)
        : names.flatMap((name) => head.graph.edgesNaming(name));
    const rerouted = new Map();
    for (const { from, include, to } of edges) {
        const old = base.graph
            .edgesFrom(diff.basePathOf(from) ?? '')
            .find((edge) => edge.include.spelling === include.spelling && edge.include.angled === include.angled);
        if (!old || include.spelling === undefined || old.to === to)
            continue;
        const isMoved = old.to !== undefined && diff.headPathOf(old.to) === to;
        const change = [old.to && diff.headPathOf(old.to), to].find((path) => path && diff.byPath.has(path));
        const link = links.find((path) => include.spelling?.split('/').includes((0,model_paths/* baseName */.Fl)(path))) ?? links[0];
        const cause = change ?? link;
        if (cause !== undefined && !isMoved)
            rerouted.set(from, cause);
    }
    return rerouted;
}
/** The files that include what changed, nearest first, whether the change touches them too or not. */
function affectedBy(head, changes, rerouted) {
    const starts = (0,collections/* unique */.Am)([...changes.map(({ path }) => path), ...rerouted.values()]);
    const byCause = (0,collections/* groupBy */.$z)(rerouted.keys(), (from) => rerouted.get(from));
    const includersOf = (path) => [
        ...head.graph.edgesTo(path).map(({ from }) => from),
        ...(byCause.get(path) ?? []),
    ];
    const found = (0,collections/* reach */.gl)(starts, (path) => includersOf(path).sort());
    return [...found]
        .filter(([path, cameFrom]) => cameFrom !== undefined && !head.isLeftOut(path))
        .map(([path]) => ({ path, involvement: 'affected', basePath: path, chain: (0,collections/* routeTo */.Bv)(found, path).reverse() }));
}

;// CONCATENATED MODULE: ./src/review/plan/read-order.ts






/** What a file has included for certain by the time that its own code begins. */
function certainIncludes({ graph }, start) {
    const isCertain = (edge) => (0,include_graph/* isUnconditional */.y)(edge) && !(edge.from === start && edge.include.mayFollowCode);
    const files = [...graph.reachFrom([start], isCertain).keys()];
    return new Set(files.flatMap(graph.edgesFrom).filter(isCertain).map(targetOf));
}
/** In which order a compiler reads the files of the head, and where that order matters. */
class ReadOrder {
    project;
    index;
    changedNames;
    constructor(project, index, 
    /** The names whose declarations the change touches. */
    changedNames) {
        this.project = project;
        this.index = index;
        this.changedNames = changedNames;
    }
    targetsOf = (0,collections/* memoize */.Bj)((path) => this.project.tree.has(path) ? this.project.graph.edgesFrom(path).map(targetOf).reverse() : []);
    /** The files and `<library headers>` that including `start` adds, with every conditional branch taken. */
    after(read, start) {
        const added = new Set();
        const waiting = [start];
        for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
            if (read.has(path) || added.has(path))
                continue;
            added.add(path);
            waiting.push(...this.targetsOf(path));
        }
        return added;
    }
    alone = (0,collections/* memoize */.Bj)((start) => this.after(new Set(), start));
    certain = (0,collections/* memoize */.Bj)((start) => certainIncludes(this.project, start));
    /** The files that define a macro. It does not matter which gives a default that all of them agree on. */
    definersOf = (0,collections/* memoize */.Bj)((macro) => {
        const definitions = this.index.macros().get(macro) ?? [];
        const isSharedDefault = (0,collections/* unique */.Am)(definitions.map(({ statement }) => textOf(statement))).length === 1 &&
            definitions.every(({ statement }) => statement.conditions === `#ifndef ${macro}`);
        return isSharedDefault && definitions.length > 1 ? [] : (0,collections/* unique */.Am)(definitions.map(({ path }) => path));
    });
    declarersOf = (0,collections/* memoize */.Bj)((name) => (0,collections/* unique */.Am)(this.index
        .mentioning(name)
        .filter(({ statement }) => statement.owners.length === 0 && statement.kind !== 'assertion')
        .filter(({ statement }) => this.index.namesOf(statement).includes(name))
        .map(({ path }) => path)));
    testedIn(path) {
        return this.project.files
            .source(path)
            .directives.filter(scan_directives/* opensBranch */.it)
            .flatMap(({ argument }) => (0,model_text/* identifiersIn */.UX)(argument));
    }
    macroSourcesFor(path) {
        const file = this.project.files.source(path);
        const tested = new Set(this.testedIn(path));
        const inCode = new Set((0,model_text/* identifiersIn */.UX)(file.body()));
        const reached = this.alone(path);
        return [...file.identifiers()].flatMap((word) => {
            const definers = this.definersOf(word);
            const needsOutsider = tested.has(word) || (inCode.has(word) && !definers.some((definer) => reached.has(definer)));
            return definers.filter((definer) => needsOutsider || this.alone(definer).has(path));
        });
    }
    /** The files that can change the meaning of `path` by coming before it. */
    influencesOn = (0,collections/* memoize */.Bj)((path) => {
        if (!this.project.tree.has(path))
            return [];
        const reached = this.alone(path);
        const words = this.project.files.source(path).identifiers();
        const suppliers = [
            ...this.macroSourcesFor(path),
            ...this.changedNames.filter((name) => words.has(name)).flatMap(this.declarersOf),
        ];
        const cycle = [...reached].filter((other) => other !== path && this.alone(other).has(path));
        return (0,collections/* unique */.Am)([...suppliers.filter((other) => !reached.has(other)), ...cycle]);
    });
    /** The other files whose macros decide a condition in this one, or in what it includes. */
    configurersOf = (0,collections/* memoize */.Bj)((path) => {
        const reached = this.alone(path);
        const tested = [...reached].filter((file) => this.project.tree.has(file)).flatMap((file) => this.testedIn(file));
        return (0,collections/* unique */.Am)(tested.flatMap(this.definersOf)).filter((file) => !reached.has(file));
    });
    /** The contexts of the files in `added`, when they are read in that order after `read`. */
    contexts(read, added) {
        const earlier = new Set();
        const contexts = new Map();
        for (const path of added) {
            const influences = this.influencesOn(path);
            if (influences.length > 0)
                contexts.set(path, influences.filter((other) => read.has(other) || earlier.has(other)).join('\n'));
            earlier.add(path);
        }
        return contexts;
    }
    contextsAlone = (0,collections/* memoize */.Bj)((start) => this.contexts(new Set(), this.alone(start)));
}

;// CONCATENATED MODULE: ./src/review/plan/statement-index.ts





/** Functions that the language or the standard library calls, without the caller naming them. */
const CALLED_UNNAMED = /^(operator|r?begin|r?end|swap|iter_swap|iter_move|get|size|data|make_error_(code|condition))$/;
const BASE_CLAUSE = /(?<!:):(?!:)([^{;]{1,2000})\{/;
const MAX_PASTED_NAMES = 200;
const MAX_PASTED_LENGTH = 200;
const MAX_PIECES = 7;
/** Whether `name` can be pasted together from these words. */
function isPastedFrom(name, words) {
    if (name.length > MAX_PASTED_LENGTH)
        return true;
    // Without a bound, a file's one-letter names would spell anything.
    let starts = [0];
    for (let pieces = 0; pieces < MAX_PIECES; pieces++) {
        const endsFrom = (start) => Array.from(name.slice(start), (_, index) => start + index + 1).filter((end) => words.has(name.slice(start, end)));
        starts = (0,collections/* unique */.Am)(starts.flatMap(endsFrom));
        if (starts.includes(name.length))
            return true;
    }
    return false;
}
/** The statements of some files, found by the words that they mention. */
class StatementIndex {
    project;
    all;
    constructor(project, paths) {
        this.project = project;
        this.all = [...paths].flatMap((path) => statementsOf(project.files.source(path)).map((statement) => ({ path, statement })));
    }
    byWord = (0,collections/* lazy */.RZ)(() => {
        const found = new Map();
        for (const located of this.all) {
            for (const word of new Set(mentionsOf(located.statement, (one) => this.macros().has(one)))) {
                const users = found.get(word) ?? [];
                found.set(word, users);
                users.push(located);
            }
        }
        return found;
    });
    macros = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.all.filter(({ statement }) => statement.kind === 'macro'), ({ statement }) => statement.names[0] ?? ''));
    types = (0,collections/* lazy */.RZ)(() => new Set(this.all.flatMap(({ statement: { kind, names, owners } }) => kind === 'other' && owners.length === 0 ? names : owners)));
    testedWords = (0,collections/* lazy */.RZ)(() => new Set((0,collections/* unique */.Am)(this.all.map(({ statement }) => statement.conditions)).flatMap(model_text/* identifiersIn */.UX)));
    mentioning(word) {
        return this.byWord().get(word) ?? [];
    }
    /** The statements that stand under a condition on this macro. */
    testing(macro) {
        if (!this.testedWords().has(macro))
            return [];
        return this.mentioning(macro).filter(({ statement }) => (0,model_text/* identifiersIn */.UX)(statement.conditions).includes(macro));
    }
    /** The classes that derive from these, directly or not, and that have several bases. */
    heirsWithSeveralBases(classes) {
        const names = new Set(classes);
        const heirs = [];
        for (const name of names) {
            for (const located of this.mentioning(name)) {
                const bases = BASE_CLAUSE.exec(textOf(located.statement))?.[1] ?? '';
                if (!(0,model_text/* identifiersIn */.UX)(bases).includes(name))
                    continue;
                for (const heir of this.namesOf(located.statement))
                    names.add(heir);
                if (bases.includes(','))
                    heirs.push(located);
            }
        }
        return heirs;
    }
    /** The macros that paste tokens, directly or through others, and the fixed words that they paste. */
    pasting = (0,collections/* lazy */.RZ)(() => {
        const definitions = [...this.macros().values()].flat().filter(({ statement }) => statement.head.includes('##'));
        const macros = new Set(definitions.flatMap(({ statement }) => statement.names));
        const words = definitions.flatMap(({ statement }) => textOf(statement).match(/\b\w+(?= ?##)|(?<=## ?)\w+/g) ?? []);
        for (const macro of macros) {
            for (const { statement } of this.mentioning(macro))
                if (statement.kind === 'macro')
                    macros.add(statement.names[0] ?? '');
        }
        return { macros, words };
    });
    /** The files that may spell one of these names by pasting tokens. */
    filesPasting(names, paths) {
        const { macros, words } = this.pasting();
        return [...paths].filter((path) => {
            const file = this.project.files.source(path);
            if (names.length === 0 || ![...macros].some((macro) => file.identifiers().has(macro)))
                return false;
            if (names.length > MAX_PASTED_NAMES)
                return true;
            const pieces = new Set([...words, ...(file.code.match(/\w+/g) ?? [])]);
            return names.some((name) => !file.identifiers().has(name) && isPastedFrom(name, pieces));
        });
    }
    /** A macro such as `#define OPEN lib_open` names what is declared with it. An export macro does not. */
    namesThrough(macro) {
        const values = (this.macros().get(macro) ?? []).map(({ statement }) => /^#define \w+\s+(\w+)$/.exec(textOf(statement))?.[1] ?? '');
        const isName = (value) => wordsIn(value).length > 0 && !this.macros().has(value);
        return values.every(isName) ? [macro, ...values] : [];
    }
    /** The names by which other code reaches a statement; none if it cannot be told. */
    namesOf(statement) {
        const { kind, names, owners } = statement;
        if (kind === 'macro')
            return names;
        const own = names
            .filter((name) => name !== 'operator')
            .flatMap((name) => (this.macros().has(name) ? this.namesThrough(name) : name));
        const isUnnamed = names.some((name) => CALLED_UNNAMED.test(name)) || /^template ?<>/.test(textOf(statement));
        if (kind === 'function' && !isUnnamed)
            return own;
        const operands = isUnnamed ? wordsIn(textOf(statement)).filter((word) => this.types().has(word)) : [];
        const classes = owners.filter((name) => !this.macros().has(name));
        // C lets a type or an enumerator out of the struct that declares it.
        const isReachedByClass = classes.length > 0 && !textOf(statement).includes('{');
        return [...(isReachedByClass ? [] : own), ...classes, ...operands];
    }
}

;// CONCATENATED MODULE: ./src/review/plan/switched-conditions.ts




function definitionsReachedFrom(project, path) {
    const definitions = [...project.graph.reachFrom([path]).keys()].slice(1).flatMap((file) => project.files
        .source(file)
        .directives.filter(({ name }) => name === 'define')
        .map((directive) => ({ file, macro: (0,scan_directives/* macroNameOf */.bh)(directive) })));
    return (0,collections/* groupBy */.$z)(definitions, ({ macro }) => macro);
}
/** The statements under a condition on a macro that comes or goes with the includes of a changed file. */
function switchedByIncludes({ head, base, diff }, index, order, deltas) {
    const certainAtBase = (0,collections/* memoize */.Bj)((path) => certainIncludes(base, path));
    // Only the time at which the definer is read can differ then, which matters if something configures it.
    const hasAnyway = (path, definer) => order.certain(path).has(definer) &&
        certainAtBase(path).has(definer) &&
        !order.configurersOf(definer).some((file) => order.alone(path).has(file));
    return deltas.flatMap((delta) => {
        const targets = [...delta.lostIncludes, ...delta.gainedIncludes];
        const basePath = diff.basePathOf(delta.path);
        if (targets.length === 0 || basePath === undefined)
            return [];
        const [before, after] = [definitionsReachedFrom(base, basePath), definitionsReachedFrom(head, delta.path)];
        const libraries = targets.flatMap((target) => /^<(.*)>$/.exec(target)?.[1] ?? []);
        return [...index.testedWords()].flatMap((macro) => {
            if (libraries.some((library) => (0,standard_symbols/* declaresName */.jl)(library, macro)))
                return index.testing(macro);
            if (before.has(macro) === after.has(macro))
                return [];
            const definitions = before.get(macro) ?? after.get(macro) ?? [];
            return index.testing(macro).filter(({ path }) => !definitions.every(({ file }) => hasAnyway(path, file)));
        });
    });
}

;// CONCATENATED MODULE: ./src/review/plan/impact.ts









const isTopLevel = ({ kind, owners }) => owners.length === 0 && kind !== 'include';
/** What a change can do to the files that include what it touches. When in doubt, every answer is the costly one. */
class Impact {
    input;
    head;
    dependents;
    constructor(input) {
        this.input = input;
        this.head = input.head;
        this.dependents = new Set(input.dependents);
    }
    deltas = (0,collections/* lazy */.RZ)(() => {
        const { head, base, diff, changes } = this.input;
        return changes.map((change) => deltaOf(head, base, diff, change));
    });
    /** All that the changed files and their dependents read. */
    files = (0,collections/* lazy */.RZ)(() => [
        ...this.head.graph.reachFrom([...this.dependents, ...this.input.changes.map(({ path }) => path)]).keys(),
    ]);
    index = (0,collections/* lazy */.RZ)(() => new StatementIndex(this.head, this.files()));
    order = (0,collections/* lazy */.RZ)(() => {
        const changed = this.deltas().flatMap(({ removed, added }) => [...removed, ...added]);
        return new ReadOrder(this.head, this.index(), this.namesIn(changed.filter(isTopLevel)));
    });
    namesIn(statements) {
        return (0,collections/* unique */.Am)(statements.flatMap((statement) => this.index().namesOf(statement)));
    }
    reaches(path, files) {
        const read = this.order().alone(path);
        return [...files].some((file) => read.has(file));
    }
    isDownstream = (0,collections/* memoize */.Bj)((path) => this.dependents.has(path) || this.input.diff.byPath.has(path) || (0,header_parts.partRoleOf)(this.head, path) !== undefined);
    switched = (0,collections/* lazy */.RZ)(() => switchedByIncludes(this.input, this.index(), this.order(), this.deltas()).filter(({ path }) => this.isDownstream(path)));
    follow(altersOwner) {
        const { isDownstream } = this;
        const found = followChange(this.index(), {
            deltas: this.deltas(),
            switched: this.switched(),
            isDownstream,
            altersOwner,
        });
        for (const path of this.input.rerouted)
            found.opaque.add(path);
        return found;
    }
    /** What clients may see otherwise. The members of a private class show only where a public declaration exposes it. */
    forClients = (0,collections/* lazy */.RZ)(() => this.follow(({ path, statement: { namespaces, owners } }) => !this.head.isPublic(path) ||
        [...namespaces, ...owners].some((name) => this.head.conventions.isDetailName(name) || declaration_names/* PLAINLY_PRIVATE */.EH.isPrivate(name))));
    /** What any code may trip over. A template can call a member that it never names in the class's own header. */
    forCode = (0,collections/* lazy */.RZ)(() => {
        const added = new Set(this.deltas().flatMap((delta) => delta.added));
        const { names, ...rest } = this.follow(({ statement }) => !added.has(statement));
        const written = this.deltas()
            .flatMap((delta) => [...delta.removed, ...delta.added])
            .flatMap((one) => one.names);
        const pasting = new Set(this.index().filesPasting((0,collections/* unique */.Am)(written), this.files()));
        return { ...rest, names, pasting };
    });
    unpredictable = (0,collections/* lazy */.RZ)(() => {
        const isUnknown = (statement) => statement.kind !== 'assertion' && isTopLevel(statement) && this.index().namesOf(statement).length === 0;
        const files = this.deltas()
            .filter(({ isOpaque, removed, added }) => isOpaque || removed.some(isUnknown) || added.some(reachesBeyondItself))
            .map(({ path }) => path);
        return [...files, ...this.input.rerouted];
    });
    /** Whether the change only declares names that no old code mentions, which no way of compiling can make a break. */
    onlyAddsNewNames = (0,collections/* lazy */.RZ)(() => {
        const added = new Set(this.deltas().flatMap((delta) => delta.added));
        const isNew = (name) => this.index()
            .mentioning(name)
            .every(({ statement }) => added.has(statement));
        const isFresh = (statement) => isTopLevel(statement) &&
            this.index().namesOf(statement).length > 0 &&
            this.index().namesOf(statement).every(isNew);
        return (this.unpredictable().length === 0 &&
            this.deltas().every(({ removed, rewritten }) => removed.length + rewritten.length === 0) &&
            [...added].every(isFresh));
    });
    /** Whether only compiling the file by itself can tell what becomes of it. */
    needsOwnCompile(path) {
        return this.reaches(path, this.unpredictable());
    }
    /** Each include that a file may no longer make. */
    lostIncludes = (0,collections/* lazy */.RZ)(() => {
        const dropped = this.deltas().flatMap(({ path, lostIncludes }) => lostIncludes.map((target) => ({ from: path, target })));
        const switched = this.forClients()
            .switched.filter(({ statement }) => statement.kind === 'include')
            .flatMap(({ path, statement }) => this.head.graph.edgesFrom(path).filter(({ include }) => include.line === statement.line))
            .map((edge) => ({ from: edge.from, target: targetOf(edge) }));
        return [...dropped, ...switched].filter(({ from, target }) => !this.order().certain(from).has(target));
    });
    losesInclude(path) {
        const read = this.order().alone(path);
        return this.lostIncludes().some(({ from, target }) => {
            if (!read.has(from))
                return false;
            if (!this.order().certain(path).has(target))
                return true;
            // It has the include from elsewhere, but a header that leans on its includers may come before that.
            const files = [...read];
            return files
                .slice(files.indexOf(from), files.indexOf(target))
                .some((file) => this.head.tree.has(file) && !this.dependents.has(file) && !this.order().alone(from).has(file));
        });
    }
    /** The files that use a name which its header may no longer declare. */
    usersOfGoneNames = (0,collections/* lazy */.RZ)(() => {
        const removed = this.deltas().flatMap((delta) => {
            const added = new Set(delta.added.flatMap(({ names, conditions }) => names.map((name) => `${name} ${conditions}`)));
            return delta.removed
                .filter(isTopLevel)
                .flatMap((old) => namesIntroducedBy(old).filter((name) => !added.has(`${name} `) && !added.has(`${name} ${old.conditions}`)));
        });
        const switched = this.forClients().switched.map(({ statement }) => statement);
        const gone = (0,collections/* unique */.Am)([...removed, ...this.namesIn(switched.filter(isTopLevel))]);
        const isChanged = (file) => this.input.diff.byPath.has(file);
        return new Set(this.files().filter((file) => !isChanged(file) && this.mentionsAny(file, gone)));
    });
    mentionsAny(file, names) {
        const words = this.head.files.source(file).identifiers();
        return [...names].some((name) => words.has(name));
    }
    hasOwnCheck(file) {
        return this.dependents.has(file) && !(0,header_parts.partRoleOf)(this.head, file);
    }
    /**
     * Whether the file may lack something now that another header would supply in a joint unit. A name that only an
     * included dependent uses is that one's to lack.
     */
    losesSomething = (0,collections/* memoize */.Bj)((path) => {
        const users = this.usersOfGoneNames();
        const own = users.size > 0 ? this.head.graph.reachFrom([path], ({ to = '' }) => !this.hasOwnCheck(to)).keys() : [];
        return this.losesInclude(path) || [...own].some((file) => users.has(file));
    });
    usesChange = (0,collections/* memoize */.Bj)((file) => {
        const { names, pasting } = this.forCode();
        return pasting.has(file) || [...this.head.files.source(file).identifiers()].some((word) => names.has(word));
    });
    /** Whether the change can break this file, beyond breaking a header that is checked itself. */
    canBreak(path) {
        const { files, opaque } = this.forCode();
        if (this.reaches(path, opaque) || this.losesInclude(path))
            return true;
        const changed = this.deltas()
            .map((delta) => delta.path)
            .filter((file) => this.order().alone(path).has(file));
        const isCheckedItself = (file) => this.hasOwnCheck(file) || changed.some((other) => this.order().alone(other).has(file));
        const own = [...this.head.graph.reachFrom([path], ({ to = '' }) => !isCheckedItself(to)).keys()];
        // With a macro of its own it may select lines that no other file shows.
        const configuresChange = [...this.order().contextsAlone(path)].some(([file, context]) => files.has(file) && own.some((one) => context.split('\n').includes(one)));
        return (configuresChange && !this.onlyAddsNewNames()) || own.some(this.usesChange);
    }
    /** Whether the file reads more than it did, which can collide with any name of its own. */
    gainsInclude(path) {
        return this.reaches(path, this.deltas()
            .filter(({ gainedIncludes }) => gainedIncludes.length > 0)
            .map((delta) => delta.path));
    }
}

;// CONCATENATED MODULE: ./src/review/plan/links.ts

function pathsThrough(base, link) {
    const target = base.files.links().get(link);
    if (target === undefined)
        return [];
    if (base.files.find(link) !== undefined)
        return [link];
    const below = base.graph.codeFiles().filter((path) => (0,model_paths/* mayBeHeader */.g8)(path) && (0,model_paths/* isWithin */.UO)(path, target));
    return below.map((path) => `${link}/${(0,model_paths/* relativeTo */.Mf)(target, path)}`);
}
function retargetedHeaders(head, base, changes) {
    return changes.flatMap(({ path: link }) => pathsThrough(base, link).flatMap((published) => {
        const [before, after] = [base.files.find(published), head.files.find(published)];
        return before !== undefined && before !== after && base.isPublic(before) ? { link, published, before, after } : [];
    }));
}

;// CONCATENATED MODULE: ./src/review/plan/api-dependents.ts


/** The public headers that are the first to include a file. */
function nearestEntryPoints(project, file) {
    if ((0,header_parts.isEntryPoint)(project, file))
        return [file];
    const found = project.graph.reaching([file], ({ to = '' }) => !(0,header_parts.isEntryPoint)(project, to));
    return [...found.keys()].filter((path) => (0,header_parts.isEntryPoint)(project, path));
}
/**
 * The untouched public headers whose API is worth comparing. A declaration that may have changed is seen from the
 * header that holds it, and again from one includer for each other way of compiling that header.
 */
function apiDependents(project, impact, dependents, flagsKeyOf) {
    const order = impact.order();
    const { files, opaque, switched } = impact.forClients();
    const entryPoints = dependents.filter((path) => (0,header_parts.isEntryPoint)(project, path));
    // Contexts are long, and the same ones recur in most headers.
    const numbers = new Map();
    const contextsOf = (0,collections/* memoize */.Bj)((path) => [...order.contextsAlone(path)].flatMap(([inner, context]) => {
        const text = `${inner}\n${context}`;
        if (!numbers.has(text))
            numbers.set(text, numbers.size);
        return context ? { inner, number: numbers.get(text) } : [];
    }));
    const viewersOf = (file) => {
        const read = order.alone(file);
        const readingOf = (path) => [flagsKeyOf(path), ...contextsOf(path).flatMap(({ inner, number }) => (read.has(inner) ? number : []))].join();
        const includers = impact.onlyAddsNewNames() ? [] : entryPoints.filter((path) => order.alone(path).has(file));
        return (0,collections/* uniqueBy */.pD)([...nearestEntryPoints(project, file), ...includers], readingOf);
    };
    // A private header takes public ones out of reach when it drops them.
    const dropping = impact.lostIncludes().flatMap(({ from, target }) => (target.startsWith('<') ? [] : from));
    const rewritten = new Set([...impact.deltas(), ...switched].map(({ path }) => path));
    const visible = [...files].filter((path) => !project.isHidden(path));
    return {
        alone: new Set([
            ...entryPoints.filter((path) => impact.needsOwnCompile(path)),
            ...dropping.flatMap((file) => nearestEntryPoints(project, file)),
            ...(0,collections/* unique */.Am)([...visible.filter((file) => rewritten.has(file)), ...dropping]).flatMap(viewersOf),
        ]),
        together: new Set([
            ...entryPoints.filter((path) => [...opaque].some((file) => order.alone(path).has(file))),
            ...visible.filter((file) => !rewritten.has(file)).flatMap(viewersOf),
        ]),
    };
}

;// CONCATENATED MODULE: ./src/review/plan/schedule.ts






/** Fewer files are compiled faster one by one. */
const FEWEST = 3;
function mayBeReadTwice({ files, graph }, header) {
    const file = files.source(header);
    return (file.completesGuard() || !/\w/.test(file.body()) || ((0,model_paths/* hasHeaderName */.lW)(header) && graph.edgesTo(header).length === 0));
}
function attachParts(impact, groups, parts) {
    const waiting = new Set(parts);
    for (const unit of groups.flatMap(({ units }) => units)) {
        for (const member of unit.members.filter((path) => !(0,model_paths/* isSource */.__)(path)))
            for (const file of impact.order().alone(member))
                if (waiting.delete(file))
                    unit.parts.push(file);
    }
}
/** Decides for each dependent how much of a check it needs. */
function schedule(project, impact, dependents, { configurations, readsApi, exhaustive }) {
    if (dependents.length === 0)
        return { dependents: [], groups: [] };
    const paths = dependents.map(({ path }) => path);
    const dialectsOf = (0,collections/* memoize */.Bj)((path) => firstDialectsOf(project, path, configurations));
    const keyOf = (0,collections/* memoize */.Bj)((path) => flagsKeyOf(project, path, dialectsOf(path)));
    const headers = paths.filter((path) => !(0,model_paths/* isSource */.__)(path));
    const { alone, together } = readsApi
        ? apiDependents(project, impact, headers, keyOf)
        : { alone: new Set(), together: new Set() };
    const mayJoin = (path) => !exhaustive &&
        !alone.has(path) &&
        !(0,model_paths/* isModuleUnit */.jM)(path) &&
        !impact.needsOwnCompile(path) &&
        !((0,model_paths/* isSource */.__)(path) && (impact.gainsInclude(path) || impact.canBreak(path)));
    const byRole = (0,collections/* groupBy */.$z)(paths.filter(mayJoin), (path) => !(0,model_paths/* isSource */.__)(path) && (0,header_parts.partRoleOf)(project, path) !== undefined);
    const alike = (0,collections/* groupBy */.$z)((byRole.get(false) ?? []).filter((path) => (0,model_paths/* isSource */.__)(path) || mayBeReadTwice(project, path)), (path) => [(0,model_paths/* isSource */.__)(path), keyOf(path)].join());
    const groups = [...alike.values()]
        .filter((files) => files.length >= FEWEST)
        .map((files) => {
        const units = (0,model_paths/* isSource */.__)(files[0]) ? [files] : packUnits(project, impact, files);
        return { dialects: dialectsOf(files[0]), units: units.map((members) => ({ members, parts: [] })) };
    });
    attachParts(impact, groups, byRole.get(true) ?? []);
    return {
        dependents: dependents.map((file) => ({ ...file, keepsApi: !alone.has(file.path) && !together.has(file.path) })),
        groups,
    };
}

;// CONCATENATED MODULE: ./src/review/plan/select-changed.ts











function headerChangesOf(head, { base, changes }) {
    return changes.flatMap((change) => {
        const { path, status, basePath = '' } = change;
        if ((0,model_paths/* mayBeHeader */.g8)(path) && (status === 'deleted' ? base : head).graph.isHeader(path))
            return [change];
        // A header that becomes a source file is gone as a header.
        return status === 'renamed' && (0,model_paths/* mayBeHeader */.g8)(basePath) ? [{ path: basePath, basePath, status: 'deleted' }] : [];
    });
}
function select_changed_capped(head, dependents) {
    const most = head.config.settings['max-dependents'];
    const beyond = dependents.slice(most).map(({ path }) => ({
        path,
        kind: 'limit',
        reason: `includes a changed header, but lies beyond \`max-dependents: ${most}\``,
        remedy: 'Remove `max-dependents` from the configuration.',
    }));
    return { kept: dependents.slice(0, most), beyond };
}
/** The headers that may include from a submodule of which it is unknown what changed. */
function submoduleGaps(head, submodules) {
    const mayNeed = (path, folder) => head.graph
        .edgesFrom(path)
        .some((edge) => edge.to === undefined
        ? (0,include_graph/* isUnconditional */.y)(edge) && !(0,system_headers/* isSystemHeader */.T)(edge.include.spelling ?? '')
        : (0,model_paths/* isWithin */.UO)(edge.to, folder));
    return submodules.flatMap((folder) => head
        .headers()
        .filter((path) => mayNeed(path, folder))
        .map((path) => ({
        path,
        kind: 'submodule',
        reason: `may include from the submodule ${folder}, which this change moves, and whose two commits are not both here`,
        remedy: 'Run `git submodule update --init --recursive`, or give the checkout step `submodules: recursive`.',
    })));
}
function withdrawnHeaders(head, retargeted) {
    return [
        ...head
            .droppedFromInstall()
            .map(({ buildFile, ...dropped }) => ({ ...dropped, by: buildFile, how: 'uninstalled' })),
        // A link to one file that goes is a deleted header like any other.
        ...retargeted
            .filter(({ link, published, before, after }) => after === undefined && link !== published && head.tree.has(before))
            .map(({ link, published }) => ({ path: published, by: link, how: 'unlinked' })),
    ];
}
/** The headers whose API can differ although neither they nor their includes changed. */
function republished(head, retargeted, relinked) {
    const files = [
        ...retargeted.flatMap(({ link, before, after }) => (after ? { path: after, basePath: before, cause: link } : [])),
        ...[...relinked].map(([path, cause]) => ({ path, basePath: path, cause })),
    ];
    return files
        .filter(({ path }) => (0,header_parts.isEntryPoint)(head, path))
        .map(({ path, basePath, cause }) => ({ path, basePath, involvement: 'affected', chain: [path, cause] }));
}
function selectChanged(head, { base, changes: all }, diff, options) {
    const wanted = all.filter(({ path }) => options.isWanted(path));
    const headerChanges = headerChangesOf(head, { base, changes: wanted });
    const sourceChanges = wanted.filter(({ path, status }) => options.withSources && (0,model_paths/* isSource */.__)(path) && status !== 'deleted');
    const retargeted = retargetedHeaders(head, base, wanted);
    const replaced = new Map(retargeted.map(({ before, after }) => [after, before]));
    const touched = [...headerChanges, ...sourceChanges]
        .filter(({ path }) => !head.isLeftOut(path))
        .map(({ path, status, basePath }) => ({
        path,
        involvement: status,
        basePath: basePath ?? replaced.get(path),
    }));
    // A file of any name can be included.
    const isIncluded = ({ path }) => (0,model_paths/* hasHeaderName */.lW)(path) || head.graph.edgesTo(path).length > 0;
    // The check of another project in the repository leaves our headers out, so what it breaks here is ours to find.
    const causes = all.filter(({ path }) => options.isWanted(path) || !(0,model_paths/* isWithin */.UO)(path, head.config.folder));
    const changes = causes.filter((change) => isIncluded(change) && !head.files.links().has(change.path) && diff.isSubstantial(change));
    const rerouted = new Map([...redefinedHeaders(head, base, wanted), ...reroutedBy(head, base, diff, causes)]);
    const lacksFlags = (path) => (0,model_paths/* isSource */.__)(path) && !(0,model_paths/* isModuleUnit */.jM)(path) && !head.build.database?.has(path);
    // A private piece of such sources could only be compiled with them, and no more be found at fault than they.
    const isPieceOfThose = (path) => !(0,model_paths/* isSource */.__)(path) && !head.isPublic(path) && (0,header_parts.partRoleOf)(head, path)?.hosts.every(lacksFlags) === true;
    const affected = affectedBy(head, changes, rerouted).filter(({ path }) => !lacksFlags(path) && !isPieceOfThose(path));
    const others = republished(head, retargeted, relinkedHeaders(head, base, diff, wanted)).filter(({ path }) => !diff.byPath.has(path));
    const isRepublished = new Set(others.map(({ path }) => path));
    const { kept, beyond } = select_changed_capped(head, [
        ...affected.filter(({ path }) => (0,model_paths/* mayBeHeader */.g8)(path) && !diff.byPath.has(path) && !isRepublished.has(path)),
        ...affected
            .map((file) => ({ ...file, basePath: diff.basePathOf(file.path) }))
            .filter(({ path, basePath }) => (0,model_paths/* isSource */.__)(path) && basePath !== undefined),
    ]);
    const dependents = affected.map(({ path }) => path);
    const impact = new Impact({ head, base, diff, changes, dependents, rerouted: new Set(rerouted.keys()) });
    const scheduled = schedule(head, impact, kept, options);
    const leftOut = headerChanges.filter(({ path }) => (0,model_paths/* isWithin */.UO)(path, head.config.folder) && head.isLeftOut(path));
    return {
        files: [...touched, ...(0,collections/* uniqueBy */.pD)(others, ({ path }) => path), ...scheduled.dependents],
        groups: scheduled.groups,
        withdrawn: withdrawnHeaders(head, retargeted).filter(({ by }) => options.isWanted(by)),
        impact,
        gaps: [...beyond, ...submoduleGaps(head, options.unreadSubmodules.filter(options.isWanted))],
        notes: leftOut.length > 0 ? [`Left out as vendored or excluded: ${(0,model_text/* count */.U9)(leftOut.length, 'changed header')}.`] : [],
    };
}

;// CONCATENATED MODULE: ./src/review/plan/plan.ts




function selectAll(head, { isWanted, withSources }) {
    const links = [...head.files.links().keys()].filter((link) => (0,model_paths/* mayBeHeader */.g8)(link) && !(0,model_paths/* isInTree */.mx)(head.files.find(link) ?? '/'));
    const sources = withSources ? head.graph.codeFiles().filter(model_paths/* isSource */.__) : [];
    const paths = [...head.headers(), ...links, ...sources].filter((path) => isWanted(path) && !head.isLeftOut(path));
    const files = paths.map((path) => ({ path, involvement: 'audited' }));
    return { files, groups: [], withdrawn: [], gaps: [], notes: [] };
}
const filesIn = ({ units }) => units.flatMap(({ members, parts }) => [...members, ...parts]);
/** Every shard makes the same plan, and then takes its share of the files and of the joint units. */
function makePlan(head, { paths, shard, ...given }) {
    const diff = new Diff(head);
    const options = {
        ...given,
        isWanted: (path) => paths.length === 0 || paths.some((folder) => (0,model_paths/* isWithin */.UO)(path, folder)),
    };
    const { files, groups, withdrawn, ...rest } = head.history
        ? selectChanged(head, head.history, diff, options)
        : selectAll(head, options);
    files.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const { index, count } = shard ?? { index: 1, count: 1 };
    const share = (all) => all.filter((_, position) => position % count === index - 1);
    const isJoint = new Set(groups.flatMap(filesIn));
    const single = files.filter(({ path, involvement }) => involvement !== 'affected' || !isJoint.has(path));
    const ownUnits = new Set(share(groups.flatMap(({ units }) => units)));
    return {
        ...rest,
        diff,
        share,
        // A source that the change both touches and affects is planned twice, and counts as affected here.
        all: new Map(files.map((planned) => [planned.path, planned])),
        headers: share(single.filter(({ path }) => !(0,model_paths/* isSource */.__)(path))),
        sources: share(single.filter(({ path }) => (0,model_paths/* isSource */.__)(path))),
        groups: groups.map((group) => ({ ...group, units: group.units.filter((unit) => ownUnits.has(unit)) })),
        withdrawn: share(withdrawn),
    };
}

;// CONCATENATED MODULE: ./src/review/pipeline-files.ts









/** A guess at how long a file takes: library headers weigh far more than the project's own. */
function weightOf({ graph }, { path: file }) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return (0,collections/* sum */.cz)([...new Set(edges.map(({ to, include }) => to ?? `<${include.spelling ?? ''}`))].map((name) => /^<[^.]*$/.test(name) ? 10 : 1));
}
/** Reviews this shard's files: some one by one, the others in joint units and only then, if need be, one by one. */
async function reviewFiles(stages, { onProgress, exhaustive }) {
    const { head, base, plan } = stages.compile;
    const single = [...plan.headers, ...plan.sources];
    const total = single.length + plan.groups.flatMap(filesIn).length;
    let done = 0;
    // One more file than there are cores keeps them busy while this process works on a result.
    const limit = (0,p_limit/* default */.A)(head.tools.jobs + 1);
    // Each of these holds large parses of both sides.
    const limitJoint = (0,p_limit/* default */.A)(Math.ceil(head.tools.jobs / 2) + 1);
    const settle = ({ seenChanges = [], ...outcome }) => {
        for (const changes of seenChanges)
            stages.api?.seen.add(changes);
        (0,heap/* limitHeapGrowth */.B)();
        onProgress?.(++done, total, outcome.result.path);
        return outcome;
    };
    const reviewEach = (files) => {
        const weights = new Map(files.map((file) => [file, weightOf(head.project, file)]));
        const heaviestFirst = files.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
        return limit.map(heaviestFirst, async (file) => {
            // Results from the cache never wait, and a signal is only handled when something does.
            await (0,promises_.setImmediate)();
            return settle(await (file.involvement === 'affected' ? reviewDependent(stages, file, exhaustive) : reviewFile(stages, file)));
        });
    };
    const reviewGroup = async (group) => {
        const { impact } = plan;
        const cleared = base && impact ? await clearGroup({ head, base, impact }, group) : new Set();
        const tasks = tasksForCleared(stages, [...cleared], group.dialects);
        const settled = (await limitJoint.map(tasks, async (task) => (await task()).map(settle))).flat();
        const isSettled = new Set(settled.map(({ result }) => result.path));
        const left = filesIn(group).flatMap((path) => (isSettled.has(path) ? [] : (plan.all.get(path) ?? [])));
        return [...settled, ...(await reviewEach(left))];
    };
    const outcomes = await Promise.all([...plan.groups.map(reviewGroup), reviewEach(single)]).finally(() => {
        limit.clearQueue();
        limitJoint.clearQueue();
    });
    return outcomes.flat();
}

// EXTERNAL MODULE: ./src/review/plan/relevance.ts
var relevance = __webpack_require__(91449);
// EXTERNAL MODULE: ./src/review/read-config.ts + 2 modules
var read_config = __webpack_require__(19627);
// EXTERNAL MODULE: ./src/review/results/coverage.ts
var coverage = __webpack_require__(82851);
;// CONCATENATED MODULE: ./src/review/results/template-lines.ts


/** A fix for a generated header holds for its template only if it leaves alone what the build fills in. */
function fixInTemplate(project, { edits }) {
    const moved = edits.map((edit) => ({ ...edit, ...project.writtenAt(edit) }));
    const isFaithful = edits.every((edit, index) => {
        const linesAt = ({ path, line }) => project.files
            .source(path)
            .lines()
            .slice(line - 1, line - 1 + edit.deleteLines)
            .join('\n');
        const target = moved[index] ?? edit;
        return !project.isStandIn(target.path) && linesAt(edit) === linesAt(target);
    });
    return isFaithful ? { edits: moved } : undefined;
}
/** A generated header is not in the repository, so what is said of it is said of its template. */
function onTemplateLines(parts, head, base) {
    const projectOf = (path) => (head.tree.has(path) ? head : (base ?? head));
    const pathOf = (path) => projectOf(path).templateOf(path) ?? path;
    const placed = (item) => {
        const project = projectOf(item.path);
        if (project.templateOf(item.path) === undefined)
            return item;
        const { path, line } = project.writtenAt(item);
        return { ...item, path, line, column: undefined, excerpt: item.excerpt && excerptAt(project, path, line) };
    };
    return {
        ...parts,
        headers: (0,collections/* uniqueBy */.pD)(parts.headers.map((header) => ({ ...header, path: pathOf(header.path) })), ({ path }) => path),
        unchecked: parts.unchecked.map((gap) => ({ ...gap, path: pathOf(gap.path) })),
        findings: parts.findings.map((finding) => ({
            ...placed(finding),
            fix: finding.fix && fixInTemplate(head, finding.fix),
        })),
        apiVerdicts: parts.apiVerdicts.map((verdict) => ({ ...placed(verdict), headers: verdict.headers.map(pathOf) })),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/batched-base-parse.ts








const batched_base_parse_FEWEST = 3;
const batched_base_parse_MOST = 48;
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
        // After a removal the glance would not do, and the batch would be parsed in vain.
        const losing = new Set(plan.impact?.deltas().flatMap(({ path, removed }) => (removed.length > 0 ? path : [])));
        const mayOnlyGain = (path) => this.hasSameDirectives(path) && !losing.has(path);
        const headers = plan.headers.filter(({ path, basePath, keepsApi }) => !keepsApi &&
            !meansTheSame(this.input, path) &&
            basePath === path &&
            project.isPublic(path) &&
            !(0,header_parts.partRoleOf)(project, path) &&
            [...project.graph.reachFrom([path]).keys()].every(mayOnlyGain));
        const allFlags = headers.flatMap(({ path }) => configurations.flatMap((configuration) => (0,flags_dialects/* dialectsOf */.jy)(project, path, configuration)
            .slice(0, 1)
            .map((dialect) => (0,file_flags/* fileFlagsFor */.nf)(this.input.base.project, path, dialect))));
        const batches = new Map();
        for (const [signature, group] of (0,collections/* groupBy */.$z)(allFlags, signatureOf)) {
            for (let start = 0; group.length - start >= batched_base_parse_FEWEST; start += batched_base_parse_MOST) {
                const files = group.slice(start, start + batched_base_parse_MOST).map(({ file }) => file);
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
            usage: undefined,
            files: headUnit.files.map((file) => ((0,model_paths/* isInTree */.mx)(file.path) ? (read.get(file.path) ?? file) : file)),
            declarations: joint.declarations.filter(({ path }) => isReached.has(path)),
        };
    }
}

// EXTERNAL MODULE: ./src/review/stages/api/check-snapshot.ts + 1 modules
var check_snapshot = __webpack_require__(85402);
;// CONCATENATED MODULE: ./src/review/pipeline.ts



















async function toolsUsed(tools, configurations, wantsParser) {
    const compilers = await Promise.all(configurations.map(async (configuration) => (await tools.compilerFor({ configuration }).version()).name));
    const parser = wantsParser ? await tools.parserFor({ configuration: configurations[0] }) : undefined;
    const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).';
    return {
        compilers,
        libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
        incomplete: wantsParser && (!parser || tools.parserProblem !== undefined)
            ? `Only the compile checks ran: ${(0,errors/* messageOf */.bD)(tools.missingParser())} ${advice}`
            : undefined,
    };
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
    if (plan.headers.length + plan.sources.length + plan.groups.length > 0) {
        await options.beforeWork?.();
        const touched = plan.headers.filter(({ involvement }) => involvement !== 'affected' && involvement !== 'deleted');
        await tools.warmUp(touched.flatMap(({ path }) => firstDialectsOf(head.project, path, configurations.slice(0, 1))));
    }
    const compile = { head, base, plan, provesAllFixes: options.provesAllFixes ?? false };
    const apiInput = base && policy.comparesApi ? { head, base, plan, configurations } : undefined;
    const stages = {
        compile,
        lint: { ...compile, rules: policy.fileRules },
        api: apiInput && { input: apiInput, batch: new BatchedBaseParse(apiInput), seen: new DistinctChanges() },
        listing: policy.isOn(stage_rules/* staleApiSnapshot */.aZ.id) ? await check_snapshot.SavedListing.read(workspace) : undefined,
        policy,
        configurations,
    };
    const outcomes = await reviewFiles(stages, options);
    const api = await finishApi(workspace, stages, outcomes, options);
    const gaps = [...workspace.gaps, ...plan.gaps, ...api.gaps, ...outcomes.flatMap((outcome) => outcome.gaps ?? [])];
    const applied = [
        ...[...outcomes, api].flatMap(({ rulings }) => rulings),
        ...workspace.buildFaults.map((fault) => ({ ...fault, rule: stage_rules/* notChecked */.lb.id, key: '' })),
        ...(0,coverage/* strictRulings */.Aw)(head.project.config, gaps, outcomes.flatMap(({ rulings }) => rulings)),
    ].map((ruling) => policy.apply(head.project, ruling));
    const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !(0,model_paths/* isSource */.__)(file));
    const wantsParser = policy.demandsLibclang || (apiInput !== undefined && headers.some((header) => header.public));
    const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted');
    return {
        headers,
        unchecked: gaps,
        findings: applied.flatMap(({ finding }) => finding ?? []),
        apiVerdicts: api.verdicts,
        publicHeaders: apiInput && plan.all.size > 0 ? head.project.publicOrigin().description : undefined,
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
    const notes = await (0,read_config.looseningNotes)(scope, config);
    const names = config.settings.configurations.map(({ name }) => name);
    const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined };
    const withSources = policy.fileRules.some(({ coversSources }) => coversSources);
    const concerns = (file = '') => (withSources && (0,model_paths/* isSource */.__)(file)) || file === config.file;
    const isRelevant = scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath));
    if (!options.all && !isRelevant && !(await (0,relevance/* mayConcernHeaders */.c)(scope))) {
        return (0,build_report/* buildReport */.F)({ ...frame, headers: [], unchecked: [], findings: [], apiVerdicts: [], compilers: [], notes });
    }
    return (0,workspace_workspace.withWorkspace)(scope, config, options, async (workspace) => {
        const plan = await (0,interrupt/* interruptibly */.I)(() => makePlan(workspace.head.project, {
            paths: scope.paths,
            withSources,
            unreadSubmodules: scope.change.unreadSubmodules,
            shard: options.shard,
            exhaustive: options.exhaustive,
            configurations: (0,workspace_workspace.configurationsOf)(workspace),
            readsApi: policy.comparesApi || policy.isOn(stage_rules/* staleApiSnapshot */.aZ.id),
        }));
        const parts = await reviewPlan(workspace, plan, policy, options);
        const placed = onTemplateLines(parts, workspace.head.project, workspace.base?.project);
        return (0,build_report/* buildReport */.F)({ ...frame, ...placed, notes: [...notes, ...workspace.notes, ...placed.notes] });
    });
}


/***/ }),

/***/ 19627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  looseningNotes: () => (/* binding */ looseningNotes),
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/report.ts
var report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/config/config.ts
var config_config = __webpack_require__(39148);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/project/config/load.ts






/** The parser and its libraries are loaded only for a project that has a configuration. */
const readConfigBytes = async (bytes, file, ruleIds) => (await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(3407), __webpack_require__.e(3993)]).then(__webpack_require__.bind(__webpack_require__, 23993))).parseConfig((0,files/* decode */.D4)(bytes), file, ruleIds);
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

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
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
        ...gained(after.clients, before.clients).map((glob) => `${(0,model_text/* code */.aY)(glob)} is no longer among the clients`),
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts
var rules = __webpack_require__(85755);
;// CONCATENATED MODULE: ./src/review/read-config.ts







const readConfig = ({ change, configFile }) => loadConfig(change.head, configFile, rules.RULE_KEYS);
const isConfigName = (path) => /(^|\/)\.headerproof\.ya?ml$/.test(path);
async function settingsAt(base, file) {
    await base.load([file]);
    // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
    const config = await readConfigBytes(base.read(file) ?? Buffer.alloc(0), file, rules.RULE_KEYS).catch(() => new config_config/* Config */.T());
    return config.settings;
}
/** Says so when the change itself relaxes the rules that it is judged by, or takes them out of the way. */
async function looseningNotes({ change, configFile }, config) {
    const { base, files } = change;
    const changed = files.find(({ path }) => path === configFile);
    // Another project's file has no say over this one.
    const mayHaveRuled = (path) => (0,paths/* isWithin */.UO)((0,paths/* folderOf */.yS)(path), config.folder) || (0,paths/* isWithin */.UO)(config.folder, (0,paths/* folderOf */.yS)(path)) || changed?.basePath === path;
    const gone = files.flatMap(({ path, basePath = path, status }) => isConfigName(basePath) && mayHaveRuled(basePath) && (status === 'deleted' || status === 'renamed') ? basePath : []);
    // A new file may take the place of one that is still there.
    const outranked = changed?.status === 'added'
        ? base && [changed.path.replace(/\.yml$/, '.yaml')].find((path) => base.has(path))
        : undefined;
    const earlier = changed?.status === 'modified' ? changed.path : (gone[0] ?? outranked ?? changed?.path);
    if (!base || earlier === undefined)
        return [];
    const found = [
        ...gone.map((path) => `${path} is deleted or moved`),
        ...loosenings(await settingsAt(base, earlier), config.settings, rules.defaultLevelOf),
    ];
    return found.length > 0
        ? [`${report/* LOOSENING_PREFIX */.QH} ${earlier}, and was checked with the new settings: ${(0,model_text/* listOf */.c3)(found, 12)}.`]
        : [];
}


/***/ }),

/***/ 78822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport),
  a: () => (/* binding */ fingerprintOf)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/review/results/consolidate.ts



const gravity = ({ impact, witness, level }) => -finding/* IMPACTS */.wD.indexOf(impact) * 10 - [...finding/* SEVERITIES */.oC, 'off'].indexOf(level) * 2 + (witness ? 1 : 0);
function worstOf(group) {
    const worst = (0,collections/* best */.bE)(group, gravity) ?? group[0];
    const alike = group.filter(({ impact }) => impact === worst.impact);
    // What holds with no extra define is told as it is seen there.
    const plain = (0,collections/* best */.bE)(alike.filter(({ level, configurations = [] }) => level === worst.level && configurations.length === 0), gravity);
    const configurations = plain ? [] : (0,collections/* unique */.Am)(alike.flatMap((verdict) => verdict.configurations ?? []));
    return { ...(plain ?? worst), configurations, headers: (0,collections/* unique */.Am)(group.flatMap(({ headers }) => headers)) };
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
/** A private type is compared under a public alias, and headers may each show it under another. The shortest is told. */
function underOneAlias(verdicts) {
    const groups = (0,collections/* groupBy */.$z)(verdicts, (verdict) => {
        const { rule, path, line, before, after, symbol, what, accepted } = verdict;
        if ((before ?? after) === undefined || !symbol.includes('::'))
            return verdict;
        const member = symbol.slice(symbol.lastIndexOf('::'));
        return [rule, path, line, before, after, member, what.replaceAll(symbol, ''), accepted].join('\0');
    });
    return [...groups.values()].map((group) => worstOf(group.sort((a, b) => a.symbol.length - b.symbol.length)));
}
/** One cause, one finding. */
function consolidate(verdicts) {
    const ranked = [...verdicts].sort((a, b) => (0,collections/* compareText */.n6)(a.rank, b.rank));
    const byCause = underOneAlias([...(0,collections/* groupBy */.$z)(ranked, ({ cause }) => cause).values()].map(worstOf));
    // Several new overloads may all be blamed for one call.
    const distinct = (0,collections/* uniqueBy */.pD)(byCause, (verdict) => verdict.witness === undefined ? verdict : [verdict.rule, verdict.symbol, verdict.witness].join('\0'));
    const explanations = (0,collections/* groupBy */.$z)(distinct
        .filter(({ impact }) => impact === 'source')
        .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))), ({ tag }) => tag);
    const isExplained = (verdict) => (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict));
    const folds = (0,collections/* groupBy */.$z)(distinct.filter((verdict) => !isExplained(verdict)), (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''}` : verdict));
    return [...folds.values()].flatMap(foldUp);
}

// EXTERNAL MODULE: ./src/review/results/coverage.ts
var coverage = __webpack_require__(82851);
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
        const names = (0,collections/* unique */.Am)(group.filter(({ severity }) => severity === worst.severity).flatMap(({ configurations = [] }) => configurations));
        const named = all.filter((name) => names.includes(name));
        // The others were made up to turn changed lines on, and matter only where no named one shows the finding.
        const holding = named.length > 0 ? named : names.sort();
        if (holding.length === 0)
            return { ...worst, configurations: undefined };
        const suffix = named.length > 0
            ? ` Holds under ${(0,model_text/* listOf */.c3)(named, Infinity)}${named.length < all.length ? ' only' : ''}.`
            : ` Holds under ${holding.join(', and under ')}.`;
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
function buildReport({ apiVerdicts, findings: others, headers, unchecked, notes, shard, ...facts }) {
    const verdicts = consolidate(apiVerdicts);
    const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers));
    const findings = joinConfigurations([...others, ...verdicts.flatMap(toFinding)], facts.configurations ?? []).sort(worstFirst);
    const report = {
        schemaVersion: 1,
        verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
        bump: bumpOf(headers, verdicts),
        ...(0,coverage/* coverageOf */._5)(unchecked, facts.incomplete),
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

/***/ 82851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ strictRulings),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   hV: () => (/* binding */ gapsInHeaders)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25343);


/** Each gap once and in a fixed order, so that merged shards give the report of one run. */
function coverageOf(gaps, incomplete) {
    const keyOf = ({ path, reason }) => `${path}\0${reason}`;
    const unchecked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, keyOf)
        .map(({ path, kind, reason, remedy }) => ({ path, kind, reason, remedy }))
        .sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(keyOf(a), keyOf(b)));
    return { coverage: unchecked.length > 0 || incomplete !== undefined ? 'partial' : 'full', unchecked };
}
/** The gaps of a report that was written before reports listed them. */
const gapsInHeaders = (headers) => headers
    .filter((header) => header.status === 'skipped' || header.interface === 'not-compared')
    .map(({ path, status, reason = 'did not have its API compared', remedy = 'Run this shard again for the cause.' }) => ({
    path,
    kind: status === 'skipped' ? 'aborted' : 'api',
    reason,
    remedy,
}));
/** Under `strict`, each gap that no ruling tells of yet is one. */
function strictRulings(config, gaps, rulings) {
    if (!config.settings.strict)
        return [];
    const told = new Set(rulings.filter(({ rule }) => rule === _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id).map(({ path }) => path));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, ({ path }) => path)
        .filter(({ path }) => !told.has(path))
        .map(({ path, reason, remedy }) => ({
        rule: _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id,
        path,
        line: 1,
        key: '',
        message: `\`strict\` is on, and this header ${reason}. ${remedy}`,
    }));
}


/***/ }),

/***/ 86211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ limitHeapGrowth)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

const LARGE_BYTES = 200 * 2 ** 20;
let isLimited = false;
/**
 * V8 lets a heap grow to four times what is in use before it collects. Once this process is large, a quarter more must
 * do. Small runs keep the default, as a changed flag makes Node load its own modules more slowly.
 */
function limitHeapGrowth() {
    if (isLimited || process.memoryUsage.rss() < LARGE_BYTES)
        return;
    isLimited = true;
    node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString('--heap-growing-percent=25');
}


/***/ }),

/***/ 87277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ distFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);





/** The bundle's folder, whether this code runs from it or from the sources beside it. */
const distFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
    let folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url));
    while (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, 'dist', 'worker.js'))) {
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder)) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The bundle (dist/) is incomplete.', 'Reinstall headerproof, or run `npm run bundle`.');
        }
        folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);
    }
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, 'dist');
});


/***/ }),

/***/ 61318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);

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

/***/ 63102:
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
