export const id = 7276;
export const ids = [7276,3510];
export const modules = {

/***/ 84229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ blankComments),
/* harmony export */   Eq: () => (/* binding */ DIRECTIVE),
/* harmony export */   Lk: () => (/* binding */ MODULE_IMPORT),
/* harmony export */   hQ: () => (/* binding */ blank),
/* harmony export */   mY: () => (/* binding */ withoutSplices)
/* harmony export */ });
/** Backslashes at the ends of lines, which may stand anywhere, even inside a token. */
const SPLICES = /(?:\\[ \t]*\n)*/.source;
// One alternative per token that can hide a comment opener, the comments themselves, and the other spellings of `#`.
const TOKEN = new RegExp([
    String.raw `/${SPLICES}/(?:[^\n\\]+|\\[ \t]*\n|\\)*`,
    String.raw `/${SPLICES}\*[^]*?(?:\*${SPLICES}/|$)`,
    /\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)/.source,
    /"(?:[^"\\\n]+|\\[^])*"?/.source,
    /\b\d\w*(?:'\w+)+/.source,
    /'(?:[^'\\\n]+|\\[^])*'?/.source,
    /(?:#|%:|\?\?=)[ \t]*(?:include(?:_next)?|import)[ \t]*<[^>\n]*>?/.source,
    String.raw `%:%:|%${SPLICES}:|\?\?=|\v`,
].join('|'), 'g');
const blank = (text) => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
const withoutSplices = (text) => text.replace(/\\[ \t]*\n/g, '').replace(/\v\n+/g, ' ');
/** Whether something comes before this offset on its line, or on a line that is spliced to it. */
function followsCode(text, offset) {
    const skipBlanks = (from) => {
        let at = from;
        while (text[at] === ' ' || text[at] === '\t')
            at--;
        return at;
    };
    const before = skipBlanks(offset - 1);
    return text[before] === '\n' ? text[skipBlanks(before - 1)] === '\\' : before >= 0;
}
/** A digraph or trigraph as the `#` that it stands for, at the same length. */
function withHash(token) {
    if (token === '%:%:')
        return '##  ';
    return token.replace(/^(?:\?\?=|%[^:]*:)/, (spelling) => `#${spelling.slice(1).replace(/[?=:]/g, ' ')}`);
}
/**
 * Replaces comments and the insides of raw strings by spaces, and spells `#` in one way, keeping every line and
 * column. A directive goes on past the line ends inside a comment, so a vertical tab is left before those. The text
 * must use `\n` line ends.
 */
function blankComments(text, onComment) {
    return text.replace(TOKEN, (token, delimiter, offset) => {
        if (delimiter !== undefined)
            return `"${blank(token.slice(1)).replace(/ $/, '"')}`;
        if (token === '\v')
            return ' ';
        if (!token.startsWith('/'))
            return withHash(token);
        onComment?.(token, offset);
        return followsCode(text, offset) ? blank(token).replaceAll(' \n', '\v\n') : blank(token);
    });
}
/** A line of C++ that imports a module. */
const MODULE_IMPORT = /^\s*(export\s+)?import\s+[\w<"]/;
/** A preprocessor directive with its continuation lines, in text from `blankComments`. */
const DIRECTIVE = /^[ \t\f]*#(?:[^\n\\\v]+|\v\n*|\\[ \t]*\n|\\)*/gm;


/***/ }),

/***/ 47276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ IncludeGraph),
  y: () => (/* binding */ isUnconditional)
});

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/project/include-graph-macros.ts

const MAX_VARIANTS = 64;
const MAX_LENGTH = 400;
const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\(([^)\n]*)\))?[ \t]+((?:\\\r?\n|.){1,400})/gm;
/** A word outside quotes, with its arguments if they hold no further call. */
const USE = /"[^"]*"|\b([A-Za-z_]\w*)(?:\s*\(([^()]*)\))?/g;
function substitute({ parameters = [], body }, args) {
    const filled = body.replace(/"[^"]*"|\w+/g, (word) => args[parameters.indexOf(word)]?.trim() ?? word);
    return filled.replace(/\s*##\s*/g, '').replace(/#\s*/g, '');
}
/** What `#include MACRO` can name, by any definition in the project's files. */
class ComputedIncludes {
    files;
    codeFiles;
    constructor(files, codeFiles) {
        this.files = files;
        this.codeFiles = codeFiles;
    }
    macros = (0,collections/* lazy */.RZ)(() => {
        const found = this.codeFiles().flatMap((path) => [...this.files.text(path).matchAll(DEFINITION)].map(([, name = '', parameters, body = '']) => ({
            name,
            parameters: parameters?.split(',').map((parameter) => parameter.trim()),
            body: body.replace(/\\\r?\n|\/\*.*?(\*\/|$)|\s\/\/.*/g, ' ').trim(),
        })));
        return (0,collections/* groupBy */.$z)(found, ({ name }) => name);
    });
    /** The text with one more macro replaced, in each way that this can be done. */
    expansionsOf(text) {
        for (const { 0: use, 1: name = '', 2: args, index } of text.matchAll(USE)) {
            const expansions = (this.macros().get(name) ?? []).flatMap((macro) => {
                if (!macro.parameters)
                    return text.slice(0, index) + macro.body + text.slice(index + name.length);
                if (args === undefined)
                    return [];
                return text.slice(0, index) + substitute(macro, args.split(',')) + text.slice(index + use.length);
            });
            if (expansions.length > 0)
                return expansions;
        }
        return [];
    }
    spellingsOf(argument) {
        const variants = new Set([argument]);
        for (const text of variants) {
            for (const expansion of this.expansionsOf(text))
                if (variants.size < MAX_VARIANTS && expansion.length < MAX_LENGTH)
                    variants.add(expansion);
        }
        return (0,collections/* unique */.Am)([...variants].flatMap((text) => /^[<"]?([\w./+-]+\.\w+)[>"]?$/.exec(text.replace(/\s/g, ''))?.[1] ?? []));
    }
}

// EXTERNAL MODULE: ./src/project/scan/source-file.ts + 2 modules
var source_file = __webpack_require__(76853);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
;// CONCATENATED MODULE: ./src/project/include-graph.ts







function sharedDepth(a, b) {
    const others = b.split('/');
    const differing = a.split('/').findIndex((name, index) => name !== others[index]);
    return differing < 0 ? others.length : differing;
}
const nameIn = ({ include, to = '' }) => (0,paths/* baseName */.Fl)(include.spelling ?? to);
/** Who includes whom, in every conditional branch, with the search folders inferred from the tree. */
class IncludeGraph {
    files;
    conventions;
    hints;
    constructor(files, conventions, hints) {
        this.files = files;
        this.conventions = conventions;
        this.hints = hints;
    }
    resolve(from, { spelling, angled }) {
        if (spelling === undefined)
            return {};
        const under = (folder) => this.files.find((0,files/* joinPath */.uJ)(folder, spelling));
        const beside = angled ? undefined : under((0,paths/* folderOf */.yS)(from));
        if (beside)
            return { to: beside };
        const own = (0,include_folder/* includeFolderOf */.a)(from);
        const certain = [own, ...this.hints.folders].find((folder) => folder !== undefined && under(folder));
        const root = certain ?? this.guessRoot(from, spelling, angled);
        return root === undefined ? {} : { to: under(root), root };
    }
    guessRoot(from, spelling, angled) {
        const isSystem = (0,system_headers/* isSystemHeader */.T)(spelling);
        if (isSystem && angled)
            return undefined;
        const isRemote = (root) => {
            const path = `${root}/-`;
            return ((this.conventions.isAuxiliary(path) || this.conventions.otherPlatformIn(path) !== undefined) &&
                sharedDepth(from, root) === 0);
        };
        // No path ends in such a spelling, and any folder might serve, so only those of the build count.
        if (spelling.startsWith('../'))
            return [...this.hints.searched()].find((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== undefined);
        const roots = this.files
            .endingIn(spelling)
            .map((path) => path.slice(0, Math.max(0, path.length - spelling.length - 1)))
            .filter((root) => this.files.find((0,files/* joinPath */.uJ)(root, spelling)) !== from && this.hints.allows(from, spelling, root))
            .filter((root) => {
            if ((0,paths/* isWithin */.UO)(from, root) || this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)))
                return true;
            // A namesake in some other corner is not the generated or system header that was meant.
            if (this.hints.hasTemplate(spelling) || (isSystem && (0,paths/* baseName */.Fl)(root) !== 'include'))
                return false;
            return (!isRemote(root) ||
                this.conventions.isAuxiliary(from) ||
                this.conventions.otherPlatformIn(from) !== undefined ||
                spelling.includes('/'));
        });
        return (0,collections/* best */.bE)(roots, (root) => sharedDepth(from, root) * 4 +
            ((0,paths/* isWithin */.UO)(from, root) ? 2 : 0) +
            ((0,paths/* baseName */.Fl)(root) === 'include' ? 3 : 0) -
            (this.conventions.otherPlatformIn(root) && !this.conventions.otherPlatformIn(from) ? 20 : 0) -
            (isRemote(root) || this.conventions.isVendored(`${root}/-`) ? 10 : 0) -
            (this.files.isAmbient((0,files/* joinPath */.uJ)(root, spelling)) ? 40 : 0));
    }
    computed = (0,collections/* lazy */.RZ)(() => new ComputedIncludes(this.files, this.codeFiles));
    /** One edge for each file of the tree that the macro may name. */
    computedEdges(from, include) {
        const directive = this.files.source(from).directives.find(({ line }) => line === include.line);
        const edges = this.computed()
            .spellingsOf(directive?.argument ?? '')
            .map((spelling) => ({ from, include, ...this.resolve(from, { spelling, angled: false }) }))
            .filter(({ to }) => to !== undefined && to !== from);
        return edges.length > 0 ? (0,collections/* uniqueBy */.pD)(edges, ({ to }) => to) : [{ from, include }];
    }
    edgesFrom = (0,collections/* memoize */.Bj)((from) => this.files
        .includes(from)
        .flatMap((include) => include.spelling === undefined
        ? this.computedEdges(from, include)
        : { from, include, ...this.resolve(from, include) }));
    /** The project's own C and C++ files. */
    codeFiles = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries]
        .filter(([path, entry]) => (0,paths/* isCode */._m)(path) && !entry.isAmbient && !entry.isLink && !this.isProse(path))
        .map(([path]) => path));
    /** A file without an ending may be notes that quote an `#include`. A header of that kind opens with a directive. */
    isProse(path) {
        if ((0,paths/* baseName */.Fl)(path).includes('.') || (0,include_folder/* includeFolderOf */.a)(path) !== undefined)
            return false;
        return !/^\s*#\s*(if|include|pragma|define)/.test(this.files.source(path).code);
    }
    namesIncludedBy(from) {
        const includes = this.files.includes(from);
        return includes.some(({ spelling }) => spelling === undefined)
            ? this.edgesFrom(from).map(nameIn)
            : includes.map(({ spelling = '' }) => (0,paths/* baseName */.Fl)(spelling));
    }
    /** With the includers in submodules and generated files that the project's own code can reach. */
    includersByName = (0,collections/* lazy */.RZ)(() => {
        const includers = new Map();
        const files = new Set(this.codeFiles());
        for (const from of files) {
            for (const name of this.namesIncludedBy(from)) {
                const known = includers.get(name);
                if (known)
                    known.push(from);
                else {
                    includers.set(name, [from]);
                    for (const path of this.files.named(name))
                        if (this.files.isAmbient(path))
                            files.add(path);
                }
            }
        }
        return includers;
    });
    edgesByName = (0,collections/* memoize */.Bj)((from) => (0,collections/* groupBy */.$z)(this.edgesFrom(from), nameIn));
    /** The includes that name a file of this name, wherever they lead. */
    edgesNaming(name) {
        return (0,collections/* unique */.Am)(this.includersByName().get(name) ?? []).flatMap((from) => this.edgesByName(from).get(name) ?? []);
    }
    linksTo = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.files.links().keys(), (link) => this.files.find(link)));
    edgesByTarget = (0,collections/* memoize */.Bj)((name) => (0,collections/* groupBy */.$z)(this.edgesNaming(name), ({ to }) => to));
    edgesTo = (0,collections/* memoize */.Bj)((path) => {
        const names = (0,collections/* unique */.Am)([path, ...(this.linksTo().get(path) ?? [])].map(paths/* baseName */.Fl));
        return names.flatMap((name) => this.edgesByTarget(name).get(path) ?? []);
    });
    isHeader(path) {
        if (!(0,paths/* hasFragmentName */.S6)(path) || this.edgesTo(path).length > 0)
            return (0,paths/* mayBeHeader */.g8)(path);
        // Like <vector>, a header without an ending may have no includer in the project.
        const { opening, pragmaOnce } = this.files.source(path).guard();
        return !(0,paths/* baseName */.Fl)(path).includes('.') && (opening !== undefined || pragmaOnce);
    }
    resolvedFrom = (0,collections/* memoize */.Bj)((from) => this.edgesFrom(from).filter((edge) => edge.to !== undefined));
    /** The files that these include, directly or not, nearest first. */
    reachFrom(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.resolvedFrom(path)
            .filter(follows)
            .map(({ to }) => to));
    }
    /** The files that include these, directly or not, nearest first. */
    reaching(starts, follows = () => true) {
        return (0,collections/* reach */.gl)(starts, (path) => this.edgesTo(path)
            .filter(follows)
            .map(({ from }) => from));
    }
    allHeaders = (0,collections/* lazy */.RZ)(() => [...this.files.tree.entries.keys()].filter(paths/* mayBeHeader */.g8));
    possibleTargets = (0,collections/* memoize */.Bj)((from) => {
        const source = this.files.source(from);
        const spellings = [...source.includes().map(({ spelling }) => spelling), ...(0,source_file/* probedHeaders */.L8)(source.code)];
        const paths = spellings.flatMap((spelling) => spelling === undefined
            ? this.allHeaders()
            : this.files.endingIn((0,files/* joinPath */.uJ)('', spelling).replace(/^(\.\.\/)+/, '')));
        return (0,collections/* unique */.Am)(paths.flatMap((path) => this.files.find(path) ?? []));
    });
    /** Every file that a compiler could read for these, whatever the search folders and macros. */
    footprint(starts) {
        return [...(0,collections/* reach */.gl)(starts, this.possibleTargets).keys()];
    }
}
/** Where a macro gives the name, the file is only one that it may name. */
const isUnconditional = ({ include }) => include.branches.length === 0 && include.spelling !== undefined;


/***/ }),

/***/ 97921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ lineCounter),
/* harmony export */   YU: () => (/* binding */ scanDirectives),
/* harmony export */   bh: () => (/* binding */ macroNameOf),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   it: () => (/* binding */ opensBranch),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   xe: () => (/* binding */ directiveBefore)
/* harmony export */ });
/* harmony import */ var _model_lexical_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84229);

const opensBranch = ({ name }) => /^((el)?if(n?def)?|else)$/.test(name);
/** What a branch depends on: its own condition and those of the branches before it. */
function conditionOf(branch) {
    const conditions = [];
    for (let one = branch; one; one = one.previous)
        conditions.push(one.argument);
    return conditions.reverse().join(' ');
}
const macroNameOf = ({ argument }) => /^\w*/.exec(argument)?.[0] ?? '';
/** Turns ascending offsets into line numbers. */
function lineCounter(text) {
    let line = 1;
    let next = text.indexOf('\n');
    return (offset) => {
        for (; next !== -1 && next < offset; next = text.indexOf('\n', next + 1))
            line++;
        return line;
    };
}
function scanDirectives(code) {
    const lineAt = lineCounter(code);
    const directives = [];
    let open;
    for (const { 0: text, index } of code.matchAll(_model_lexical_js__WEBPACK_IMPORTED_MODULE_0__/* .DIRECTIVE */ .Eq)) {
        const [, name = '', argument = ''] = /^\s*#\s*(\w*)([^]*)/.exec((0,_model_lexical_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSplices */ .mY)(text)) ?? [];
        const directive = {
            name,
            argument: argument.trim(),
            line: lineAt(index),
            lastLine: lineAt(index + text.length),
        };
        if (/^(elif(n?def)?|else|endif)$/.test(name)) {
            directive.previous = open;
            open = open?.parent;
        }
        directive.parent = open;
        if (opensBranch(directive)) {
            // Branches are kept for every file, and a slice of its text would keep all of that alive.
            directive.argument = structuredClone(directive.argument);
            open = directive;
        }
        directives.push(directive);
    }
    return directives;
}
/** How deep the conditionals nest. */
function depthOf(directives) {
    const depths = new Map();
    let deepest = 0;
    for (const branch of directives.filter(opensBranch)) {
        const depth = (depths.get(branch.parent) ?? 0) + 1;
        depths.set(branch, depth);
        deepest = Math.max(deepest, depth);
    }
    return deepest;
}
/** The last directive that begins above a line. */
function directiveBefore(directives, line) {
    let [low, high] = [0, directives.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((directives[middle]?.line ?? line) < line)
            low = middle + 1;
        else
            high = middle;
    }
    return directives[low - 1];
}


/***/ }),

/***/ 76853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sC: () => (/* binding */ SourceFile),
  qm: () => (/* binding */ asWritten),
  L8: () => (/* binding */ probedHeaders)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var scan_directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/conventions/guard-names.ts
// Fixed lists: a guard is read once for both sides, before there is a project to ask.
const FEATURE_TEST = /(^|_)(HAVE|HAS|USE|NO|WITH|WITHOUT|DISABLE)_/;
const GUARD_LIKE = /(^|_)(H|HH|HPP|HXX|INCLUDED?|GUARD)(_|$)/i;

;// CONCATENATED MODULE: ./src/project/scan/guard.ts



/** A guard comes early, after a few checks at most. */
const MAX_CANDIDATES = 12;
/** `NDEBUG` and `DEBUG` are two switches, not a slip of the finger. */
const isSlip = (a, b) => (0,model_text/* editDistance */.YC)(a, b) <= 2 && !a.endsWith(b) && !b.endsWith(a);
function testedMacro({ name, argument }) {
    if (name === 'ifndef' || name === 'ifdef')
        return { macro: argument.split(/\s/)[0] ?? '', negated: name === 'ifndef' };
    const match = name === 'if'
        ? /^[\s(]*(?:(!|not\b)[\s(]*)?(?:(defined\b)[\s(]*)?([A-Za-z_]\w*)[\s)]*($|&&|\|\|)/.exec(argument)
        : null;
    return match?.[3] ? { macro: match[3], negated: match[1] !== undefined } : undefined;
}
function findGuard(file) {
    const { directives } = file;
    const pragmaOnce = directives.some(({ name, argument }) => name === 'pragma' && /^once\b/.test(argument)) ||
        /\b_Pragma\s*\(\s*"once"/.test(file.code);
    const isBare = ({ argument }) => /^\w+(\s+(1|\w+))?$/.test(argument);
    for (const test of directives
        .filter(({ name, parent }) => !parent && name.startsWith('if'))
        .slice(0, MAX_CANDIDATES)) {
        const tested = testedMacro(test);
        if (!tested)
            continue;
        const { macro } = tested;
        const opening = tested.negated
            ? test
            : directives.find(({ name, previous }) => name === 'else' && previous === test);
        if (!opening) {
            const next = directives[directives.indexOf(test) + 1];
            const isInverted = next?.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(next) === macro && GUARD_LIKE.test(macro) && isBare(next);
            if (isInverted && test.name === 'ifdef')
                return { pragmaOnce, macro, test, opening: test, definition: next, inverted: true };
            continue;
        }
        const inside = directives.filter(({ parent }) => parent === opening);
        const end = directives.find(({ previous }) => previous === opening)?.line ?? Infinity;
        const hasCode = (from, to) => file
            .bodyLines()
            .slice(from, to)
            .some((line) => line.trim() !== '');
        const wrapsFile = () => !directives.some(({ name, line }) => /^(define|include)$/.test(name) && (line < test.line || line > end)) &&
            !hasCode(0, test.line) &&
            !hasCode(end);
        const definition = inside.find((directive) => directive.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(directive) === macro);
        if (definition) {
            // `#ifndef X / #define X 4 / #endif` gives a default; a guard holds something more.
            const holdsMore = inside.length > 1 || hasCode(opening.line, end - 1);
            const isGuard = GUARD_LIKE.test(macro) ? isBare(definition) : holdsMore && wrapsFile();
            if (isGuard)
                return { pragmaOnce, macro, test, opening, definition };
            continue;
        }
        if (FEATURE_TEST.test(macro))
            continue;
        const [first] = inside;
        const meantAsGuard = first?.name === 'define' &&
            isBare(first) &&
            !hasCode(0, first.line) &&
            (GUARD_LIKE.test(`${macro}_${(0,scan_directives/* macroNameOf */.bh)(first)}`) ||
                (isSlip(macro, (0,scan_directives/* macroNameOf */.bh)(first)) && hasCode(opening.line, end - 1) && wrapsFile())) &&
            ((0,model_text/* areSimilar */.MM)(macro, (0,scan_directives/* macroNameOf */.bh)(first)) || (GUARD_LIKE.test(macro) && GUARD_LIKE.test((0,scan_directives/* macroNameOf */.bh)(first))));
        if (meantAsGuard && (inside.length > 1 || hasCode(opening.line, end - 1) || wrapsFile()))
            return { pragmaOnce, macro, test, opening, definition: first, mismatched: true };
        if (tested.negated && GUARD_LIKE.test(macro) && wrapsFile())
            return { pragmaOnce, macro, test, opening };
    }
    return { pragmaOnce };
}

;// CONCATENATED MODULE: ./src/project/scan/source-file.ts







const asWritten = ({ spelling = '', angled }) => angled ? `<${spelling}>` : `"${spelling}"`;
const tooLarge = (reason) => ({
    text: '',
    code: '',
    comments: [],
    directives: [],
    defect: { reason, remedy: 'Split it, or list it under `exclude`.' },
});
function scanText(text) {
    const comments = [];
    const lineAt = (0,scan_directives/* lineCounter */.LX)(text);
    try {
        const code = (0,lexical/* blankComments */.$E)(text, (comment, offset) => comments.push({ line: lineAt(offset), text: comment }));
        return { text, code, comments, directives: (0,scan_directives/* scanDirectives */.YU)(code) };
    }
    catch (error) {
        // A pattern runs out of stack on millions of backslashes in one token.
        if (error instanceof RangeError)
            return tooLarge('has a comment, literal or directive that is too long to read');
        throw error;
    }
}
function scan(bytes) {
    if (bytes.length > limits/* LIMITS */.b.fileBytes)
        return tooLarge(`is larger than ${(0,limits/* inMiB */.U)(limits/* LIMITS */.b.fileBytes)}`);
    const scanned = scanText((0,files/* decode */.D4)(bytes).replace(/\r\n?/g, '\n'));
    if ((0,scan_directives/* depthOf */.d1)(scanned.directives) > limits/* LIMITS */.b.conditionalDepth)
        return tooLarge(`nests conditionals more than ${limits/* LIMITS */.b.conditionalDepth} deep`);
    const defect = { reason: 'is saved as UTF-16, which gcc and clang do not read', remedy: 'Save it as UTF-8.' };
    return (0,files/* encodingOf */.P$)(bytes).startsWith('utf16') ? { ...scanned, defect } : scanned;
}
class SourceFile {
    text;
    /** The text without comments; lines and columns are kept. */
    code;
    comments;
    directives;
    /** Why no compiler can be given this file. */
    defect;
    constructor(bytes) {
        const { text, code, comments, directives, defect } = scan(bytes);
        this.text = text;
        this.code = code;
        this.comments = comments;
        this.directives = directives;
        this.defect = defect;
    }
    lines = (0,collections/* lazy */.RZ)(() => this.text.split('\n'));
    codeLines = (0,collections/* lazy */.RZ)(() => this.code.split('\n'));
    /** The code without directives, literals and `extern "C"` wrappers. */
    body = (0,collections/* lazy */.RZ)(() => {
        let depth = 0;
        const wrappers = [];
        return this.code
            .replace(lexical/* DIRECTIVE */.Eq, lexical/* blank */.hQ)
            .replace(/extern\s*"C(?:\+\+)?"\s*\{|"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]|\\.)'|[{}]/g, (token) => {
            if (token.startsWith('extern'))
                wrappers.push(depth++);
            else if (token === '{')
                depth++;
            else if (token === '}' && wrappers.at(-1) === --depth)
                wrappers.pop();
            else if (token === '}')
                return token;
            return token === '{' ? token : (0,lexical/* blank */.hQ)(token);
        });
    });
    bodyLines = (0,collections/* lazy */.RZ)(() => this.body().split('\n'));
    guard = (0,collections/* lazy */.RZ)(() => findGuard(this));
    identifiers = (0,collections/* lazy */.RZ)(() => new Set((0,model_text/* identifiersIn */.UX)(this.code.replace(/^[ \t]*#[ \t]*include.*/gm, ''))));
    /** Equal for two versions that differ only in comments and layout. */
    essence = (0,collections/* lazy */.RZ)(() => this.code
        .replace(lexical/* DIRECTIVE */.Eq, (directive) => `${(0,lexical/* withoutSplices */.mY)(directive)}\0`)
        .replace(/("(?:[^"\\\n]+|\\.)*"?)|\s+/g, (_, literal) => literal ?? ' ')
        .replace(/ ?\0 ?/g, '\0')
        .trim()
        .concat(this.text.match(/R"[^\s()\\]{0,16}\(/) ? this.text : ''));
    firstCodeLine = (0,collections/* lazy */.RZ)(() => {
        const offset = this.code.search(/^(?![ \t]*(#|extern[ \t]*"C"[ \t]*\{[ \t]*$)).*[;{]/m);
        return offset < 0 ? Infinity : (0,scan_directives/* lineCounter */.LX)(this.code)(offset);
    });
    /** The operands of `#embed`, in any spelling of it; undefined for one that a macro gives. */
    embeds = (0,collections/* lazy */.RZ)(() => [...(0,lexical/* withoutSplices */.mY)(this.code).matchAll(/embed\b(?<=#\s*embed)\s*(?:[<"]([^>"\n]+))?/g)].map(([, name]) => name));
    includes = (0,collections/* lazy */.RZ)(() => this.directives
        .filter(({ name }) => /^(include(_next)?|import)$/.test(name))
        .map(({ argument, line, lastLine, parent }) => {
        const [, angled, quoted] = /^(?:<([^>]+)>|"([^"]+)")/.exec(argument) ?? [];
        return {
            spelling: angled ?? quoted,
            angled: angled !== undefined,
            mayFollowCode: line >= this.firstCodeLine(),
            line,
            lastLine,
            branches: this.branchesUpFrom(parent),
        };
    }));
    /** The conditional branches that hold a line. */
    branchesAt(line) {
        const last = (0,scan_directives/* directiveBefore */.xe)(this.directives, line);
        return this.branchesUpFrom(last && (0,scan_directives/* opensBranch */.it)(last) ? last : last?.parent);
    }
    /** Whether it has `#pragma once` or tests a guard macro, soundly or not. */
    attemptsGuard() {
        return this.guard().pragmaOnce || this.guard().macro !== undefined;
    }
    /** Whether it has `#pragma once` or a guard that also defines a macro. */
    completesGuard() {
        return this.guard().pragmaOnce || this.guard().definition !== undefined;
    }
    branchesUpFrom(innermost) {
        const branches = [];
        for (let branch = innermost; branch; branch = branch.parent) {
            if (branch !== this.guard().opening)
                branches.push(branch);
        }
        return branches.reverse();
    }
    commentsByLine = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.comments, ({ line }) => line));
    iwyuComments = (0,collections/* lazy */.RZ)(() => this.comments.filter(({ text }) => text.includes('IWYU pragma:')));
    /** The comments that begin on a line. */
    commentAt(line) {
        return (this.commentsByLine().get(line) ?? []).map(({ text }) => text).join(' ');
    }
}
/** The operands of `__has_include`; undefined for one that a macro gives. */
const probedHeaders = (code) => [...code.matchAll(/(?:has_include|HAS_INCLUDE)\w*\s*\(\s*(?:[<"]([^>"\n]+)[>"])?/g)].map(([, name]) => name);


/***/ }),

/***/ 13510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CPP_HEADERS: () => (/* binding */ CPP_HEADERS),
/* harmony export */   C_HEADERS: () => (/* binding */ C_HEADERS),
/* harmony export */   T: () => (/* binding */ isSystemHeader),
/* harmony export */   t: () => (/* binding */ isStandardHeader)
/* harmony export */ });
const words = (text) => text.trim().split(/\s+/);
const C_NAMES = words(`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
  stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar
  wchar wctype`);
const C_HEADERS = new Set(C_NAMES.map((name) => `${name}.h`));
const CPP_HEADERS = new Set([
    ...C_NAMES.filter((name) => !/^(stdatomic|stdbit|stdckdint|stdnoreturn|threads)$/.test(name)).map((name) => `c${name}`),
    ...words(`algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex concepts
    condition_variable coroutine deque exception execution expected filesystem flat_map flat_set format forward_list
    fstream functional future generator initializer_list iomanip ios iosfwd iostream istream iterator latch limits list
    locale map mdspan memory memory_resource mutex new numbers numeric optional ostream print queue random ranges ratio
    regex scoped_allocator semaphore set shared_mutex source_location span spanstream sstream stack stacktrace
    stdexcept stdfloat stop_token streambuf string string_view syncstream system_error thread tuple type_traits
    typeindex typeinfo unordered_map unordered_set utility valarray variant vector version`),
]);
const POSIX_HEADERS = new Set(words(`aio alloca byteswap dirent dlfcn elf endian err execinfo fcntl features fnmatch ftw getopt glob grp iconv
    ifaddrs langinfo libgen libintl link malloc memory mqueue netdb paths poll pthread pwd regex sched search semaphore
    spawn strings syslog termios ucontext unistd utime wordexp`).map((name) => `${name}.h`));
const POSIX_FOLDER_HEADERS = /^(sys\/(cdefs|epoll|file|ioctl|ipc|mman|msg|param|poll|queue|resource|select|sem|shm|socket|stat|statvfs|syscall|time|times|types|uio|un|utsname|wait)|netinet\/(in|ip|tcp|udp)|arpa\/inet|net\/if)\.h$/;
const isStandardHeader = (spelling) => C_HEADERS.has(spelling) || CPP_HEADERS.has(spelling);
/** A header of ISO C, ISO C++ or POSIX. */
const isSystemHeader = (spelling) => isStandardHeader(spelling) || POSIX_HEADERS.has(spelling) || POSIX_FOLDER_HEADERS.test(spelling);


/***/ })

};
