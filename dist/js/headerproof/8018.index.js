export const id = 8018;
export const ids = [8018,3510];
export const modules = {

/***/ 84229:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 97921:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ lineCounter),
/* harmony export */   YU: () => (/* binding */ scanDirectives),
/* harmony export */   bh: () => (/* binding */ macroNameOf),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   it: () => (/* binding */ opensBranch),
/* harmony export */   of: () => (/* binding */ macrosTestedBy),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   xe: () => (/* binding */ directiveBefore)
/* harmony export */ });
/* harmony import */ var _model_lexical_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84229);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);


const opensBranch = ({ name }) => /^((el)?if(n?def)?|else)$/.test(name);
/** What a branch depends on: its own condition and those of the branches before it. */
function conditionOf(branch) {
    const conditions = [];
    for (let one = branch; one; one = one.previous)
        conditions.push(one.argument);
    return conditions.reverse().join(' ');
}
/** The names that decide whether a branch is taken. */
const macrosTestedBy = (branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .identifiersIn */ .UX)(conditionOf(branch)).filter((name) => name !== 'defined');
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

/***/ 17149:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sC: () => (/* binding */ SourceFile),
  qm: () => (/* binding */ asWritten),
  L8: () => (/* binding */ probedHeaders)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var scan_directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/scan/braces.ts


const TOKEN = /extern\s*"C(?:\+\+)?"\s*\{|"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]|\\.)'|[{}]/g;
class Nesting {
    closers = new Map();
    blockAt = new Map();
    strays = new Set();
    innermost;
    /** For each open `#if`: the innermost block before it, and after the first of its branches that changed that. */
    conditionals = [];
    pass({ name, argument, line }) {
        if (this.innermost)
            this.blockAt.set(line, this.innermost);
        if (name.startsWith('if'))
            this.conditionals.push({ before: this.innermost, after: this.innermost, isOff: argument === '0' });
        const conditional = /^(el|endif)/.test(name) ? this.conditionals.at(-1) : undefined;
        if (!conditional)
            return;
        if (conditional.after === conditional.before && !conditional.isOff)
            conditional.after = this.innermost;
        conditional.isOff = false;
        this.innermost = name === 'endif' ? this.conditionals.pop()?.after : conditional.before;
    }
    depthAt = (line) => {
        let depth = 0;
        for (let block = this.blockAt.get(line); block; block = block.outer)
            depth += Number(this.closers.has(block.offset));
        return depth;
    };
    open(offset, isWrapper) {
        this.innermost = { offset, isWrapper, outer: this.innermost };
        if (!isWrapper)
            this.strays.add(offset);
    }
    /** Returns the block that ends here. */
    close(offset) {
        const block = this.innermost;
        this.innermost = block?.outer;
        if (block && this.strays.delete(block.offset))
            this.closers.set(block.offset, offset);
        else if (!block?.isWrapper)
            this.strays.add(offset);
        return block;
    }
}
function readBraces(code, directives) {
    const nesting = new Nesting();
    const lineAt = (0,scan_directives/* lineCounter */.LX)(code);
    let next = 0;
    const passDirectivesAbove = (line) => {
        for (let one = directives[next]; one && one.line < line; one = directives[++next])
            nesting.pass(one);
    };
    const body = code.replace(lexical/* DIRECTIVE */.Eq, lexical/* blank */.hQ).replace(TOKEN, (token, offset) => {
        if (/^["']/.test(token))
            return (0,lexical/* blank */.hQ)(token);
        passDirectivesAbove(lineAt(offset + token.length));
        if (token === '}')
            return nesting.close(offset)?.isWrapper ? ' ' : token;
        nesting.open(offset, token !== '{');
        return token === '{' ? token : (0,lexical/* blank */.hQ)(token);
    });
    passDirectivesAbove(Infinity);
    return { body, closers: nesting.closers, strays: [...nesting.strays], depthAt: nesting.depthAt };
}

;// CONCATENATED MODULE: ./src/conventions/guard-names.ts
// Fixed lists: a guard is read once for both sides, before there is a project to ask.
const FEATURE_TEST = /(^|_)(HAVE|HAS|USE|NO|WITH|WITHOUT|DISABLE)_/;
const GUARD_LIKE = /(^|_)(H|HH|HPP|HXX|INCLUDED?|GUARD)(_|$)/i;

;// CONCATENATED MODULE: ./src/project/scan/guard.ts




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
    const childrenOf = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(directives, ({ parent }) => parent));
    const successors = (0,collections/* lazy */.RZ)(() => new Map(directives.map((directive) => [directive.previous, directive])));
    const actions = (0,collections/* lazy */.RZ)(() => directives.filter(({ name }) => /^(define|include)$/.test(name)));
    const linesWithCode = (0,collections/* lazy */.RZ)(() => file.bodyLines().flatMap((text, index) => (text.trim() === '' ? [] : index)));
    const hasCode = (from, to = Infinity) => (linesWithCode()[(0,collections/* lowerBound */.yz)(linesWithCode(), from)] ?? Infinity) < to;
    for (const [position, test] of directives.entries()) {
        if (test.parent || !test.name.startsWith('if'))
            continue;
        const tested = testedMacro(test);
        if (!tested)
            continue;
        const { macro } = tested;
        const following = successors().get(test);
        const opening = tested.negated ? test : following?.name === 'else' ? following : undefined;
        if (!opening) {
            const next = directives[position + 1];
            const isInverted = next?.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(next) === macro && GUARD_LIKE.test(macro) && isBare(next);
            if (isInverted && test.name === 'ifdef')
                return { pragmaOnce, macro, test, opening: test, definition: next, inverted: true };
            continue;
        }
        const inside = childrenOf().get(opening) ?? [];
        const end = successors().get(opening)?.line ?? Infinity;
        const wrapsFile = () => [actions()[0], actions().at(-1)].every((one) => !one || (test.line <= one.line && one.line <= end)) &&
            !hasCode(0, test.line) &&
            !hasCode(end);
        const definition = inside.find((directive) => directive.name === 'define' && (0,scan_directives/* macroNameOf */.bh)(directive) === macro);
        if (definition) {
            // `#ifndef X / #define X 4 / #endif` gives a default; a guard holds something more.
            const holdsMore = () => inside.length > 1 || hasCode(opening.line, end - 1);
            const isGuard = GUARD_LIKE.test(macro) ? isBare(definition) : wrapsFile() && holdsMore();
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








function defineOf(directive) {
    const [, name = '', parameters, body = ''] = /^(\w*)(?:\(([^)]*)\))?([^]*)/.exec(directive.argument) ?? [];
    return { name, parameters: parameters?.split(',').map((one) => one.trim()), body: body.trim(), directive };
}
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
    if (bytes.length > limits/* LIMITS */.b1.fileBytes)
        return tooLarge(`is larger than ${(0,limits/* inMiB */.Uo)(limits/* LIMITS */.b1.fileBytes)}`);
    const scanned = scanText((0,files/* decode */.D4)(bytes).replace(/\r\n?/g, '\n'));
    if ((0,scan_directives/* depthOf */.d1)(scanned.directives) > limits/* LIMITS */.b1.conditionalDepth)
        return tooLarge(`nests conditionals more than ${limits/* LIMITS */.b1.conditionalDepth} deep`);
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
    braces = (0,collections/* lazy */.RZ)(() => readBraces(this.code, this.directives));
    /** The code without directives, literals and `extern "C"` wrappers. */
    body() {
        return this.braces().body;
    }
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
    allDefines = (0,collections/* lazy */.RZ)(() => this.directives.filter(({ name }) => name === 'define').map(defineOf));
    definesByName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.allDefines(), ({ name }) => name));
    /** In any branch, without the one that closes the guard. */
    defines = (0,collections/* lazy */.RZ)(() => this.allDefines().filter(({ directive }) => directive !== this.guard().definition));
    /** In any branch, the guard's too. */
    definitionsOf(macro) {
        return this.definesByName().get(macro) ?? [];
    }
    hasMacro(macro) {
        return this.definesByName().has(macro);
    }
    /** The names after `#undef`, from a line on. */
    undefines(fromLine = 1) {
        return this.directives.filter(({ name, line }) => name === 'undef' && line >= fromLine).map(scan_directives/* macroNameOf */.bh);
    }
    /** The innermost conditional branch that holds a line, be it the guard. */
    branchAt(line) {
        const last = (0,scan_directives/* directiveBefore */.xe)(this.directives, line);
        return last && (0,scan_directives/* opensBranch */.it)(last) ? last : last?.parent;
    }
    /** The conditional branches that hold a line. */
    branchesAt(line) {
        return this.branchesUpFrom(this.branchAt(line));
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
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
