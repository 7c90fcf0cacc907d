export const id = 732;
export const ids = [732,637];
export const modules = {

/***/ 176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reconcile: () => (/* binding */ reconcile),
/* harmony export */   writeFiles: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1933);
/* harmony import */ var _project_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2606);
/* harmony import */ var _project_edits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1952);
/* harmony import */ var _project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(609);
/* harmony import */ var _project_recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6619);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1650);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(629);
/* harmony import */ var _repair_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2343);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(241);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7569);











const REPAIR_ROUNDS = 4;
/**
 * Makes edits that are each sound by themselves sound together: every file that reaches an edited one and compiled
 * before still does. One that lost an include gets its own; where that fails, the edits in its reach are withheld.
 */
async function reconcile(session, edited) {
    const { head } = session;
    const contents = new Map(edited);
    const withheld = new Map();
    const baseline = new Map();
    const compiledBefore = (file) => {
        const settled = baseline.get(file) ??
            Promise.all((0,_run_js__WEBPACK_IMPORTED_MODULE_9__/* .configurationsOf */ .z)(session).map((configuration) => (0,_settle_js__WEBPACK_IMPORTED_MODULE_8__/* .settle */ .G)(head, file, (0,_project_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(head.project, file, configuration))));
        baseline.set(file, settled);
        return settled;
    };
    /** The includes that a file needs now; undefined if no includes would do. */
    const mend = async (side, file) => {
        for (const { dialect } of (await compiledBefore(file)).filter(_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .compilesAlone */ .y1).map(({ recipe }) => recipe)) {
            const result = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .compileAlone */ .H7)(side, (0,_project_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .recipeFor */ .Mu)(side.project, file, dialect));
            if ((0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .isClean */ .AG)(result))
                continue;
            const { needs, remaining } = await (0,_repair_js__WEBPACK_IMPORTED_MODULE_7__/* .repair */ .I)(side, file, dialect, result.errors);
            const edits = needs.map(({ header, error }) => {
                const spot = [error, ...error.trail].find((at) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .isInTree */ .mx)(at.path)) ?? { path: file, line: 1 };
                return (0,_project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .addInclude */ .Ep)(side.project, spot.path, (0,_project_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .spellInclude */ .RP)(side.project, spot.path, header), spot.line);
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
            const results = await Promise.all(files.map(async (file) => ({ file, edits: await mend(side, file) })));
            const additions = (0,_project_edits_js__WEBPACK_IMPORTED_MODULE_2__/* .editedFiles */ .l)(side.project.tree, round < REPAIR_ROUNDS ? results.flatMap(({ edits = [] }) => edits) : []);
            for (const [file, content] of additions)
                contents.set(file, content);
            // Another file's new include may mend this one too, so nothing is withheld while there are additions to try.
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
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, file)), content);
}


/***/ }),

/***/ 7569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ settle),
/* harmony export */   g: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var _compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5473);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _project_build_defines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2736);
/* harmony import */ var _project_system_headers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6539);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(629);
/* harmony import */ var _repair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2343);






const MAX_DEFINE_TRIALS = 6;
/** Whether the file stops at an include that no dialect would find. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined);
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)));
}
async function withBuildDefines(side, failed, wants, budget = { left: MAX_DEFINE_TRIALS }) {
    const { file, dialect } = failed.recipe;
    for (const define of (0,_project_build_defines_js__WEBPACK_IMPORTED_MODULE_0__/* .buildDefinesFor */ .k)(side.project, failed.recipe, failed.alone[0])) {
        if (budget.left-- <= 0)
            break;
        const next = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants });
        if ((0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(next))
            return next;
        const [before, after] = [failed.alone[0], next.alone[0]];
        const hasMovedOn = before &&
            after &&
            (after.path !== before.path || after.line > before.line) &&
            next.alone.length <= failed.alone.length;
        if (hasMovedOn)
            return withBuildDefines(side, next, wants, budget);
    }
    return failed;
}
/**
 * Tries the dialects that the project leaves open. A missing include is looked for before a newer standard is tried,
 * because C23 would make `bool` compile without <stdbool.h>.
 */
async function settle(side, file, dialects, wants) {
    const attempts = new Map();
    const attemptIn = async (dialect) => {
        attempts.set(dialect, attempts.get(dialect) ?? (await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(side, file, dialect, { wants })));
        return attempts.get(dialect);
    };
    const isFinal = (result) => {
        const missing = missingIncludeIn(result.alone);
        const wantsCpp = missing !== undefined && _project_system_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .CPP_HEADERS */ .Ly.has((0,_compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(missing) ?? '');
        return result.alone.length === 0 || (missing !== undefined && !wantsCpp);
    };
    for (const dialect of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
    }
    const failures = [];
    for (const dialect of dialects) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
        const repaired = {
            ...result,
            repair: missingIncludeIn(result.alone) ? undefined : await (0,_repair_js__WEBPACK_IMPORTED_MODULE_3__/* .repair */ .I)(side, file, dialect, result.alone),
        };
        const isRepaired = repaired.repair?.remaining.length === 0;
        if (isRepaired && !includesConditionally(side.project, file, repaired.repair?.needs))
            return repaired;
        failures.push(repaired);
        const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result;
        if (isRepaired && !(0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(defined) && !missingIncludeIn(defined.alone))
            return repaired;
        if (defined === result)
            continue;
        return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(defined) || missingIncludeIn(defined.alone)
            ? defined
            : { ...defined, repair: await (0,_repair_js__WEBPACK_IMPORTED_MODULE_3__/* .repair */ .I)(side, file, defined.recipe.dialect, defined.alone) };
    }
    const [first] = failures;
    const comparable = failures.filter(({ recipe }) => recipe.dialect.language.value === first.recipe.dialect.language.value || !first.repair);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)(comparable, (failure) => -(failure.repair?.remaining.length ?? Infinity)) ?? first;
}


/***/ }),

/***/ 2736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _providers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1436);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(771);





const MACRO_NAME = /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, { path, line, message }) {
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(path))
        return /^(#error|")/.test(message);
    return project.files
        .source(path)
        .directives.some((directive) => directive.name === 'error' && directive.line === line);
}
const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/;
/** The C file, or the header of one, that asks the C library for more than the standard before it includes `file`. */
function askerForExtensions({ graph, files }, file) {
    const users = [...graph.reaching([file]).keys()].filter((path) => path !== file);
    return [...graph.reachFrom(users).keys()].find((path) => files.source(path).directives.some((one) => one.name === 'define' && FEATURE_MACRO.test((0,_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one))));
}
const testedIn = (branches) => branches.flatMap((branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .identifiersIn */ .UX)((0,_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch)));
/** Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. */
function buildDefinesFor(project, { dialect }, error) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(error.path))
        return [];
    const { graph, files, build } = project;
    const file = files.source(error.path);
    const language = dialect.language.value;
    const enclosing = testedIn(file.branchesAt(error.line));
    const nearby = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .identifiersIn */ .UX)(file
        .codeLines()
        .slice(Math.max(0, error.line - 2), error.line)
        .join(' '));
    const undeclared = nearby.filter((name) => (0,_providers_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, error.path, name, language).length === 0);
    const reached = [...graph.reachFrom([error.path]).keys()];
    const tested = [
        ...reached.flatMap(graph.edgesFrom).flatMap(({ include }) => testedIn(include.branches)),
        ...reached.flatMap((path) => testedIn(files.source(path).directives.filter(({ name }) => /^(el)?if/.test(name)))),
    ];
    // Switching the failing code off would hide the error, not mend it.
    const switches = isErrorDirective(project, error) ? enclosing : tested.filter((name) => !enclosing.includes(name));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
        .filter((name) => MACRO_NAME.test(name) && !dialect.defines.some(({ value }) => value.startsWith(`${name}=`)))
        .flatMap((name) => {
        const definition = build.definitionOf(name) ??
            (name === '_GNU_SOURCE' ? build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined);
        const asker = name === '_GNU_SOURCE' && !definition ? askerForExtensions(project, error.path) : undefined;
        if (asker)
            return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` };
        if (!definition)
            return [];
        const guesses = undeclared.includes(name) && !switches.includes(name) ? ['', '1', '""'] : ['1'];
        const values = definition.value === undefined ? guesses : [definition.value];
        return values.map((value) => ({
            value: `${name}=${value}`,
            origin: `${definition.buildFile} names it, and the header needs it`,
        }));
    });
}


/***/ }),

/***/ 609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ addInclude),
/* harmony export */   RP: () => (/* binding */ spellInclude),
/* harmony export */   nz: () => (/* binding */ replaceInclude),
/* harmony export */   tI: () => (/* binding */ firstLineAfterBanner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1933);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6547);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(771);
/* harmony import */ var _system_headers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6539);






/** How `from` should write an include of `target`, a path of the tree or `<name>`, going by the project's habits. */
function spellInclude(project, from, target) {
    if (target.startsWith('<'))
        return target;
    const { graph } = project;
    const leadsThere = (include) => graph.resolve(from, include).to === target;
    const siblings = graph.edgesFrom(from).filter(({ to }) => to !== undefined);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(`/${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(from)}`, `/${target}`);
    const candidates = [
        ...siblings.flatMap(({ root, include, to = '' }) => {
            if (root === undefined)
                return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(to) === (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(target) ? [{ spelling: beside, angled: false }] : [];
            return (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(target, root) && ((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .al)(target) ?? root) === root
                ? [{ spelling: (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(root, target), angled: include.angled }]
                : [];
        }),
    ].filter(leadsThere);
    // A neighbour's short spelling must not make us invent a search folder for it.
    const worksHere = ({ include, root }) => leadsThere(include) && [undefined, root].includes(graph.resolve(from, include).root);
    // Tests and examples include the library as its clients do, which it cannot.
    const isPeer = (edge) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(edge.from) === (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuxiliary */ .B5)(from);
    const usual = candidates.length > 0
        ? candidates
        : graph
            .edgesTo(target)
            .filter((edge) => isPeer(edge) && worksHere(edge))
            .map(({ include }) => include);
    const favourite = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(usual, _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm), ([, uses]) => uses.length)?.[0];
    const root = (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .includeFolderOf */ .al)(target);
    return favourite ?? `"${root === undefined ? beside : (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(root, target)}"`;
}
/** Adds `#include written` among its own kind, above `firstUse`. */
function addInclude(project, file, written, firstUse = Infinity) {
    const source = project.files.source(file);
    const firstCode = source.bodyLines().findIndex((line) => /[;{]/.test(line)) + 1 || Infinity;
    const limit = Math.min(firstCode, firstUse);
    const existing = source.includes().filter(({ branches, line }) => branches.length === 0 && line < limit);
    const kindOf = (text) => `${text[0] ?? ''}${(0,_system_headers_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemHeader */ .TT)(text.slice(1, -1)) ? `system${String(text.includes('.'))}` : ''}`;
    const alike = existing.filter((include) => kindOf((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)) === kindOf(written));
    const peers = alike.length > 0 ? alike : existing.filter((include) => (0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include)[0] === written[0]);
    const insert = (line, text = `#include ${written}\n`) => ({ path: file, line, deleteLines: 0, text });
    const follower = peers.find((include) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)((0,_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .asWritten */ .qm)(include), written) > 0);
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

/***/ 5637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
