export const id = 8939;
export const ids = [8939,64,7683];
export const modules = {

/***/ 62406:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reconcile: () => (/* binding */ reconcile),
/* harmony export */   writeFiles: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93034);
/* harmony import */ var _compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78746);
/* harmony import */ var _compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76875);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98335);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67846);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91933);
/* harmony import */ var _project_edits_edits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(44174);
/* harmony import */ var _project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(39767);
/* harmony import */ var _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25357);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31650);













/** Only a file that reads less than before can lose something; a fixed guard is meant to change the others. */
function meansTheSame(head, before, edited, after) {
    const stillRead = new Set(after.files);
    if (!before.unit || !after.unit)
        return true;
    if (before.files.every((file) => stillRead.has(file)))
        return (0,_project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .newDiagnostic */ .QY)(before.unit, after.unit) === undefined;
    const [was, now] = [
        { project: head.project, unit: before.unit },
        { project: edited.project, unit: after.unit },
    ];
    return (0,_project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .changeOfMeaning */ .HY)(before.fileFlags.file, was, now) === undefined;
}
/**
 * Makes edits that are each sound by themselves sound together: every file that reaches an edited one and compiled
 * before still does, with the same meaning. One that lost an include gets its own; where that fails, the edits in its reach are withheld.
 */
async function reconcile(workspace, edited) {
    const { head } = workspace;
    const contents = new Map(edited);
    const withheld = new Map();
    const baseline = new Map();
    const compiledBefore = (file) => {
        const choice = baseline.get(file) ??
            Promise.all((0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_6__.configurationsOf)(workspace).map((configuration) => (0,_compile_remedies_choose_dialect_js__WEBPACK_IMPORTED_MODULE_2__/* .chooseDialect */ .I)(head, file, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(head.project, file, configuration), { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .MEANING */ .ov })));
        baseline.set(file, choice);
        return choice;
    };
    /** The includes that a file needs now; undefined if no includes would do. */
    const repair = async (side, file) => {
        for (const before of await compiledBefore(file)) {
            // A file that got no answer cannot be vouched for.
            if (before.aborted)
                return undefined;
            if (!(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(before))
                continue;
            const { dialect } = before.fileFlags;
            const after = await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compileAloneAndTwice */ .uh)(side, file, dialect, { wants: _project_includes_meaning_js__WEBPACK_IMPORTED_MODULE_11__/* .MEANING */ .ov });
            if (after.aborted || ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(after) && !meansTheSame(head, before, side, after)))
                return undefined;
            if ((0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compilesAlone */ .y1)(after))
                continue;
            const { needs, remaining } = await (0,_compile_remedies_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_3__/* .findNeededIncludes */ .sK)(new _compile_workspace_subject_js__WEBPACK_IMPORTED_MODULE_5__/* .Version */ .R(side, file), {
                setup: dialect,
                errors: after.alone,
            });
            const edits = needs.map(({ header, error }) => {
                const spot = [error, ...error.trail].find((at) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isInTree */ .mx)(at.path)) ?? { path: file, line: 1 };
                return (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__/* .addInclude */ .Ep)(side.project, spot.path, (0,_project_edits_include_edits_js__WEBPACK_IMPORTED_MODULE_10__/* .spellInclude */ .RP)(side.project, spot.path, header), spot.line);
            });
            const isAllowed = edits.every((edit) => !withheld.has(edit.path) && !side.project.isLeftOut(edit.path));
            return remaining.length === 0 && edits.length > 0 && isAllowed ? edits : undefined;
        }
        return [];
    };
    for (let round = 0, touched = [...contents.keys()]; touched.length > 0; round++) {
        touched = await head.rewritten(contents, async (side) => {
            const files = [
                ...new Set([...head.project.graph.reaching(touched).keys(), ...side.project.graph.reaching(touched).keys()]),
            ].filter((file) => !head.project.isLeftOut(file));
            const results = await Promise.all(files.map(async (file) => ({ file, edits: await repair(side, file) })));
            const additions = (0,_project_edits_edits_js__WEBPACK_IMPORTED_MODULE_9__/* .editedFiles */ .l)(side.project.tree, round < _limits_index_js__WEBPACK_IMPORTED_MODULE_7__/* .LIMITS */ .b1.repairRounds ? results.flatMap(({ edits = [] }) => edits) : []);
            for (const [file, content] of additions)
                contents.set(file, content);
            // Another file's new include may fix this one too, so nothing is withheld while there are additions to try.
            const stuck = additions.size > 0 ? [] : results.filter(({ edits }) => edits?.length !== 0);
            const reverted = stuck.flatMap(({ file }) => {
                const culprit = [
                    ...head.project.graph.reachFrom([file]).keys(),
                    ...side.project.graph.reachFrom([file]).keys(),
                ].find((inner) => contents.has(inner));
                return culprit === undefined ? [] : [{ culprit, file }];
            });
            for (const { culprit, file } of reverted)
                if (contents.delete(culprit))
                    withheld.set(culprit, file);
            const retried = additions.size + reverted.length > 0
                ? results.filter(({ edits }) => edits?.length !== 0).map(({ file }) => file)
                : [];
            return [...additions.keys(), ...reverted.map(({ culprit }) => culprit), ...retried];
        });
    }
    return { contents, withheld };
}
function writeFiles(root, contents) {
    for (const [file, content] of contents)
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .writeAtomically */ .vK)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, file)), content);
}


/***/ }),

/***/ 39767:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addInclude),
/* harmony export */   RP: () => (/* binding */ spellInclude),
/* harmony export */   nz: () => (/* binding */ replaceInclude),
/* harmony export */   tI: () => (/* binding */ firstLineAfterBanner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44621);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17149);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13510);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(target, root) && ((0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
                : [];
        }),
    ].filter(leadsThere);
    // A neighbour's short spelling must not make us invent a search folder for it.
    const worksHere = ({ include, root }) => leadsThere(include) && [undefined, root].includes(graph.resolve(from, include).root);
    // Tests and examples include the library as its clients do, which it cannot.
    const isPeer = (edge) => project.conventions.isAuxiliary(edge.from) === project.conventions.isAuxiliary(from);
    const usual = candidates.length > 0
        ? candidates
        : graph
            .edgesTo(target)
            .filter((edge) => isPeer(edge) && worksHere(edge))
            .map(({ include }) => include);
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_conventions_include_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .includeFolderOf */ .a)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemHeader */ .T)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include), written) > 0);
    if (follower)
        return insert(follower.line);
    const leader = peers.at(-1) ?? existing.at(-1);
    if (leader)
        return insert(leader.lastLine + 1);
    const { definition } = source.guard();
    const once = source.directives.find(({ name, argument, parent }) => name === 'pragma' && argument === 'once' && (!parent || parent === source.guard().opening));
    const top = Math.max(...[definition, once].map((directive) => (directive && directive.line < limit ? directive.lastLine : 0)));
    if (top > 0)
        return insert(source.lines()[top]?.trim() === '' && top + 1 < source.lines().length ? top + 2 : top + 1, source.lines()[top]?.trim() === '' ? `#include ${written}\n\n` : undefined);
    return insert(firstLineAfterBanner(project, file));
}
/** The first line that is not part of the comment that opens a file. */
function firstLineAfterBanner(project, file) {
    const source = project.files.source(file);
    const firstCode = Math.max(0, source.codeLines().findIndex((line) => line.trim() !== ''));
    const insideComment = (index) => source.comments.some(({ line, text }) => line <= index + 1 && index + 1 < line + text.split('\n').length);
    // A comment that touches the code documents it.
    return (source
        .lines()
        .slice(0, firstCode)
        .findLastIndex((line, index) => line.trim() === '' && !insideComment(index)) + 2);
}
const replaceInclude = (file, include, text = '') => ({
    path: file,
    line: include.line,
    deleteLines: include.lastLine - include.line + 1,
    text,
});


/***/ }),

/***/ 25357:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ov: () => (/* binding */ MEANING),
  HY: () => (/* binding */ changeOfMeaning),
  QY: () => (/* binding */ newDiagnostic)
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
/** A warning may be all that shows a change, as when `delete` meets an incomplete type and skips its destructor. */
function newDiagnostic(before, after) {
    const allOf = ({ errors, warnings = [] }) => [...errors, ...warnings];
    const old = new Set(allOf(before).map(diagnostics/* gistOf */.vs));
    return allOf(after).find((one) => !old.has((0,diagnostics/* gistOf */.vs)(one)))?.message;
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
    const names = paths.flatMap((path) => files.source(path).defines()).map(({ name }) => name);
    // Every library supplies `__has_feature` and its like for the compilers that lack them.
    return names.filter((name) => !name.startsWith('__has_'));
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
    return (newDiagnostic(before.unit, after.unit) ??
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

/***/ 9661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ isStandardMacro),
/* harmony export */   PL: () => (/* binding */ selectsFeatures),
/* harmony export */   bf: () => (/* binding */ ownerOf)
/* harmony export */ });
/* harmony import */ var _standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93267);

const setOf = (words) => new Set(words.trim().split(/\s+/));
const KEYWORDS = setOf(`alignas alignof and asm auto bool break case catch char char8_t char16_t char32_t class const
  consteval constexpr constinit continue decltype default delete do double else enum explicit extern false final float for
  friend goto if inline int long main mutable namespace new noexcept not nullptr operator or override private protected
  public register restrict return short signed sizeof static struct switch template this throw true try typedef typename
  union unsigned using virtual void volatile wchar_t while xor`);
/** The members that nearly every header of the C++ library spells. */
const MEMBERS = setOf(`first second value type pointer reference const_iterator const_reference value_type size_type
  key_type difference_type length insert clear front back at what get reset release open close read write`);
/** The switches of a whole build, and what Autoconf tells a package about itself. */
const BUILD_SWITCHES = /^(N?DEBUG|_DEBUG|HAVE_CONFIG_H|VERSION|PACKAGE(_(NAME|VERSION|STRING|TARNAME|BUGREPORT|URL))?)$/;
/** The macros of C that are not written in capitals and that older libraries lack. */
const LATE_MACROS = setOf(`offsetof va_copy static_assert alignas alignof noreturn thread_local isnan isinf isfinite
  signbit`);
/** Whether a macro tells the system's headers what to declare, as `_GNU_SOURCE` does. */
const selectsFeatures = (name) => /^(_\w+_SOURCE(_EXTENDED)?|_(FILE_OFFSET|TIME)_BITS|__EXTENSIONS__|_WIN32_WINNT|_GLIBCXX_(USE_CXX11_ABI|DEBUG))$/.test(name);
/** Whether the C library defines a name as a macro. */
const isStandardMacro = (name) => (/^[A-Z]{1,3}[A-Z\d_]|^(PRI|SCN)|^I$/.test(name) || LATE_MACROS.has(name)) &&
    name !== 'FILE' &&
    name !== 'DIR' &&
    (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(name, 'c').length + (0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .posixHeadersOf */ .t1)(name).length > 0;
/** Whom a name belongs to, if a library may not make a macro of it. */
function ownerOf(name) {
    if (BUILD_SWITCHES.test(name) || selectsFeatures(name))
        return 'user';
    if (KEYWORDS.has(name))
        return 'language';
    const headers = [
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(`std::${name}`, 'c++'),
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .standardHeadersOf */ .RX)(name, 'c'),
        ...(0,_standard_symbols_js__WEBPACK_IMPORTED_MODULE_0__/* .posixHeadersOf */ .t1)(name),
    ];
    return headers.length > 0 || MEMBERS.has(name) ? 'standard library' : undefined;
}


/***/ }),

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   I7: () => (/* binding */ extendsLanguage),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
/* harmony export */   Oi: () => (/* binding */ changesLanguage),
/* harmony export */   RS: () => (/* binding */ INCLUDE_FOLDER_OPTIONS),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   YL: () => (/* binding */ toArguments),
/* harmony export */   w0: () => (/* binding */ isWarningOption)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



const INCLUDE_FOLDER_OPTIONS = ['-I', '-iquote', '-isystem', '-idirafter'];
const JOINABLE = [...INCLUDE_FOLDER_OPTIONS, '-D', '-U', '-isysroot', '-imacros', '-include-pch', '-include'];
const SEPARATE = /^(-o|-x|-MF|-MT|-MQ|-MJ|-X\w+|-mllvm|-arch|-target|-std|--std|--sysroot|--param|-B|-F|-L|-wrapper|-specs|-dump\w+|-aux-info|--config|-ivfsoverlay|-iframework|-iprefix|-iwithprefix\w*|--serialize-diagnostics)$/;
// An allowlist: compilers have too many ways to load code or write files for a list of the bad ones.
const SAFE_FEATURES = /^-f(no-)?(exceptions|cxx-exceptions|rtti|permissive|signed-char|unsigned-char|short-enums|short-wchar|ms-extensions|ms-compatibility|declspec|char8_t|coroutines(-ts)?|concepts(-ts)?|openmp(-simd)?|blocks|gnu89-inline|gnu-keywords|freestanding|hosted|builtin|common|fast-math|pack-struct(=\d+)?|sized-deallocation|aligned-(new|allocation)|operator-names|access-control|delayed-template-parsing|dollars-in-identifiers|lax-vector-conversions|strict-aliasing|wrapv|pic|PIC|pie|PIE|visibility=\w+|visibility-inlines-hidden|sanitize=[a-z,-]+|(template|constexpr|bracket)-(depth|steps)=\d+|experimental-library)$/;
const SAFE_OTHERS = /^(-std=[\w+]+|-stdlib=[\w+]+|--target=[\w.-]+|--sysroot=.+|-O\w?|-pthread|-ansi|-nostdinc(\+\+)?|-m(?!llvm|odule)[\w.+-]+(=[\w.+-]+)?)$/;
const WARNINGS = /^(-W[\w+-]*(=[\w+-]+)?|-w|-pedantic(-errors)?|-g\w*|-pipe)$/;
function parseOptions(args) {
    const options = [];
    for (let index = 0; index < args.length; index++) {
        const arg = args[index] ?? '';
        const name = JOINABLE.find((prefix) => arg.startsWith(prefix));
        if (name)
            options.push({ name, value: arg.slice(name.length) || (args[++index] ?? '') });
        else if (/^-(target|-?std|-sysroot)$/.test(arg)) {
            options.push({ name: `${arg.endsWith('std') ? '-' : '--'}${arg.replace(/^-+/, '')}=${args[++index] ?? ''}` });
        }
        else if (SEPARATE.test(arg))
            options.push({ name: arg, value: args[++index] ?? '' });
        else
            options.push({ name: arg.replace(/^--std=/, '-std=') });
    }
    return options;
}
/** Whether the option only changes how code is read: it loads no plugin, runs no program and writes no file. */
function isSafe({ name, value }) {
    if (value === undefined)
        return SAFE_FEATURES.test(name) || SAFE_OTHERS.test(name) || WARNINGS.test(name);
    // gcc hands values on as words of their own, where a leading @ names a file of further options.
    return JOINABLE.includes(name) && name !== '-include-pch' && /^[^@\n\0-][^\n\0]*$/.test(value);
}
const foldersIn = (options) => options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)('', value) : []));
const isWarningOption = ({ name }) => WARNINGS.test(name);
/** Whether an option changes which code is valid, or how types are laid out, and is safe to pass on. */
const changesLanguage = (option) => isSafe(option) &&
    /^-(f(?!(no-)?(pi[ce]|visibility|sanitize|strict-aliasing|wrapv|common|builtin|fast-math|openmp))|m(sse|ssse|avx|fma|bmi|aes|pclmul|popcnt|f16c)|pthread$)/i.test(option.name);
/** Whether such an option makes more code valid, so that it fails no header that compiles without it. */
const extendsLanguage = ({ name }) => /^-f(ms-extensions|declspec|permissive|coroutines|concepts|blocks|no-operator-names|no-access-control)$/.test(name);
/** Whether one of gcc and clang may not know the option. */
const isDialectOption = ({ name }) => /^(-[fm]|-std|--target)/.test(name);
function toArguments({ name, value }) {
    if (value === undefined)
        return [name];
    return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value];
}
/** Splits a command as a POSIX shell would, without running or expanding anything. */
function splitCommand(command) {
    // shlex takes quadratic time over a word with many quotes.
    if (command.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes)
        throw new Error(`it is longer than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes / 1024} KiB`);
    return (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);
}


/***/ }),

/***/ 95637:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   lD: () => (/* binding */ split)
/* harmony export */ });
/* unused harmony export quote */


/*
  Port of a subset of the features of CPython's shlex module, which provides a
  shell-like lexer. Original code by Eric S. Raymond and other contributors.
*/

class Shlexer {
  constructor (string) {
    this.i = 0
    this.string = string

    /**
     * Characters that will be considered whitespace and skipped. Whitespace
     * bounds tokens. By default, includes space, tab, linefeed and carriage
     * return.
     */
    this.whitespace = ' \t\r\n'

    /**
     * Characters that will be considered string quotes. The token accumulates
     * until the same quote is encountered again (thus, different quote types
     * protect each other as in the shell.) By default, includes ASCII single
     * and double quotes.
     */
    this.quotes = `'"`

    /**
     * Characters that will be considered as escape. Just `\` by default.
     */
    this.escapes = '\\'

    /**
     * The subset of quote types that allow escaped characters. Just `"` by default.
     */
    this.escapedQuotes = '"'

    /**
     * Whether to support ANSI C-style $'' quotes
     * https://www.gnu.org/software/bash/manual/html_node/ANSI_002dC-Quoting.html
     */
    this.ansiCQuotes = true

    /**
     * Whether to support localized $"" quotes
     * https://www.gnu.org/software/bash/manual/html_node/Locale-Translation.html
     *
     * The behavior is as if the current locale is set to C or POSIX, i.e., the
     * contents are not translated.
     */
    this.localeQuotes = true

    this.debug = false
  }

  readChar () {
    return this.string.charAt(this.i++)
  }

  processEscapes (string, quote, isAnsiCQuote) {
    if (!isAnsiCQuote && !this.escapedQuotes.includes(quote)) {
      // This quote type doesn't support escape sequences
      return string
    }

    // We need to form a regex that matches any of the escape characters,
    // without interpreting any of the characters as a regex special character.
    const anyEscape = '[' + this.escapes.replace(/(.)/g, '\\$1') + ']'

    // In regular quoted strings, we can only escape an escape character, and
    // the quote character itself.
    if (!isAnsiCQuote && this.escapedQuotes.includes(quote)) {
      const re = new RegExp(
        anyEscape + '(' + anyEscape + '|\\' + quote + ')', 'g')
      return string.replace(re, '$1')
    }

    // ANSI C quoted strings support a wide variety of escape sequences
    if (isAnsiCQuote) {
      const patterns = {
        // Literal characters
        '([\\\\\'"?])': (x) => x,

        // Non-printable ASCII characters
        'a': () => '\x07',
        'b': () => '\x08',
        'e|E': () => '\x1b',
        'f': () => '\x0c',
        'n': () => '\x0a',
        'r': () => '\x0d',
        't': () => '\x09',
        'v': () => '\x0b',

        // Octal bytes
        '([0-7]{1,3})': (x) => String.fromCharCode(parseInt(x, 8)),

        // Hexadecimal bytes
        'x([0-9a-fA-F]{1,2})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Unicode code units
        'u([0-9a-fA-F]{1,4})': (x) => String.fromCharCode(parseInt(x, 16)),
        'U([0-9a-fA-F]{1,8})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Control characters
        // https://en.wikipedia.org/wiki/Control_character#How_control_characters_map_to_keyboards
        'c(.)': (x) => {
          if (x === '?') {
            return '\x7f'
          } else if (x === '@') {
            return '\x00'
          } else {
            return String.fromCharCode(x.charCodeAt(0) & 31)
          }
        }
      }

      // Construct an uber-RegEx that catches all of the above pattern
      const re = new RegExp(
        anyEscape + '(' + Object.keys(patterns).join('|') + ')', 'g')

      // For each match, figure out which subpattern matched, and apply the
      // corresponding function
      return string.replace(re, function (m, p1) {
        for (const matched in patterns) {
          const mm = new RegExp('^' + matched + '$').exec(p1)
          if (mm === null) {
            continue
          }

          return patterns[matched].apply(null, mm.slice(1))
        }
      })
    }

    // Should not get here
    return undefined
  }

  * [Symbol.iterator] () {
    let inQuote = false
    let inDollarQuote = false
    let escaped = false
    let lastDollar = -2 // position of last dollar sign we saw
    let token

    if (this.debug) {
      console.log('full input:', '>' + this.string + '<')
    }

    while (true) {
      const pos = this.i
      const char = this.readChar()

      if (this.debug) {
        console.log(
          'position:', pos,
          'input:', '>' + char + '<',
          'accumulated:', token,
          'inQuote:', inQuote,
          'inDollarQuote:', inDollarQuote,
          'lastDollar:', lastDollar,
          'escaped:', escaped
        )
      }

      // Ran out of characters, we're done
      if (char === '') {
        if (inQuote) { throw new Error('Got EOF while in a quoted string') }
        if (escaped) { throw new Error('Got EOF while in an escape sequence') }
        if (token !== undefined) { yield token }
        return
      }

      // We were in an escape sequence, complete it
      if (escaped) {
        if (char === '\n') {
          // An escaped newline just means to continue the command on the next
          // line. We just need to ignore it.
        } else if (inQuote) {
          // If we are in a quote, just accumulate the whole escape sequence,
          // as we will interpret escape sequences later.
          token = (token || '') + escaped + char
        } else {
          // Just use the literal character
          token = (token || '') + char
        }

        escaped = false
        continue
      }

      if (this.escapes.includes(char)) {
        if (!inQuote || inDollarQuote !== false || this.escapedQuotes.includes(inQuote)) {
          // We encountered an escape character, which is going to affect how
          // we treat the next character.
          escaped = char
          continue
        } else {
          // This string type doesn't use escape characters. Ignore for now.
        }
      }

      // We were in a string
      if (inQuote !== false) {
        // String is finished. Don't grab the quote character.
        if (char === inQuote) {
          token = this.processEscapes(token, inQuote, inDollarQuote === '\'')
          inQuote = false
          inDollarQuote = false
          continue
        }

        // String isn't finished yet, accumulate the character
        token = (token || '') + char
        continue
      }

      // This is the start of a new string, don't accumulate the quotation mark
      if (this.quotes.includes(char)) {
        inQuote = char
        if (lastDollar === pos - 1) {
          if (char === '\'' && !this.ansiCQuotes) {
            // Feature not enabled
          } else if (char === '"' && !this.localeQuotes) {
            // Feature not enabled
          } else {
            inDollarQuote = char
          }
        }

        token = (token || '') // fixes blank string

        if (inDollarQuote !== false) {
          // Drop the opening $ we captured before
          token = token.slice(0, -1)
        }

        continue
      }

      // This is a dollar sign, record that we saw it in case it's the start of
      // an ANSI C or localized string
      if (inQuote === false && char === '$') {
        lastDollar = pos
      }

      // This is whitespace, so yield the token if we have one
      if (this.whitespace.includes(char)) {
        if (token !== undefined) { yield token }
        token = undefined
        continue
      }

      // Otherwise, accumulate the character
      token = (token || '') + char
    }
  }
}


/**
 * Splits a given string using shell-like syntax. This function is the inverse
 * of shlex.join().
 *
 * @param {String} s String to split.
 * @returns {String[]}
 */
function split (s) {
  return Array.from(new Shlexer(s))
}

/**
 * Escapes a potentially shell-unsafe string using quotes.
 *
 * @param {String} s String to quote
 * @returns {String}
 */
function quote (s) {
  if (s === '') { return '\'\'' }

  const unsafeRe = /[^\w@%\-+=:,./]/
  if (!unsafeRe.test(s)) { return s }

  return ('\'' + s.replace(/('+)/g, '\'"$1"\'') + '\'').replace(/^''|''$/g, '')
}


/**
 * Concatenate the tokens of the list args and return a string. This function
 * is the inverse of shlex.split().
 *
 * The returned value is shell-escaped to protect against injection
 * vulnerabilities (see shlex.quote()).
 *
 * @param {String[]} args List of args to join
 * @returns {String}
 */
function join (args) {
  if (!Array.isArray(args)) {
    throw new TypeError("args should be an array")
  }
  return args.map(quote).join(" ")
}


/***/ })

};
