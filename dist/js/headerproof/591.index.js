export const id = 591;
export const ids = [591];
export const modules = {

/***/ 2591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ missingFileOf),
/* harmony export */   JI: () => (/* binding */ complaintIn),
/* harmony export */   LX: () => (/* binding */ parseIncludeTrace),
/* harmony export */   N0: () => (/* binding */ maskQuoted),
/* harmony export */   RA: () => (/* binding */ endsInFileNotFound),
/* harmony export */   Rv: () => (/* binding */ namesInMessage),
/* harmony export */   T: () => (/* binding */ isAboutUnknownName),
/* harmony export */   k3: () => (/* binding */ isAboutUnknownType),
/* harmony export */   mf: () => (/* binding */ isAboutIncompleteType),
/* harmony export */   pG: () => (/* binding */ languageHeaderIn),
/* harmony export */   pr: () => (/* binding */ crashIn),
/* harmony export */   vs: () => (/* binding */ gistOf),
/* harmony export */   yf: () => (/* binding */ readsLikeErrorDirective),
/* harmony export */   yu: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
const MAX_MESSAGE = 600;
/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
function parseDiagnostics(output, normalise) {
    const errors = [];
    // Both compilers print an include stack only when it changes.
    const includers = new Map();
    let stack = [];
    let innermostFirst = false;
    let requiredFrom = [];
    let current;
    const stackOf = (path) => {
        const chain = [];
        for (let at = includers.get(path); at && !chain.includes(at); at = includers.get(at.path))
            chain.push(at);
        return chain;
    };
    const stacks = new Map();
    for (const text of output.split(/\r?\n/)) {
        const included = INCLUDED_FROM.exec(text);
        if (included) {
            // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
            innermostFirst = included[1] !== 'In file included';
            stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) });
            continue;
        }
        const located = LOCATED.exec(text);
        const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1];
        const file = located?.[1] ?? contextOf;
        if (file === undefined)
            continue;
        const path = normalise(file);
        let inner = path;
        for (const includer of innermostFirst ? stack : stack.reverse()) {
            includers.set(inner, includer);
            inner = includer.path;
        }
        stack = [];
        if (!located) {
            requiredFrom = [];
            continue;
        }
        const [, , line, column, kind, message = ''] = located;
        const at = { path, line: Number(line) };
        if (kind === undefined)
            requiredFrom.push(at);
        else if (kind === 'warning')
            current = undefined;
        else if (kind === 'note') {
            if (INSTANTIATION_NOTE.test(message))
                current?.trail.push(at);
        }
        else {
            const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '');
            current = { ...at, column: Number(column ?? 1), message: (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(plain, MAX_MESSAGE), trail: [...requiredFrom] };
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    for (const error of errors) {
        error.trail.push(...error.trail.flatMap(({ path }) => stackOf(path)), ...(stacks.get(error) ?? []));
    }
    return errors;
}
/** The files that `-H` listed. */
const parseIncludeTrace = (output) => [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'));
/** The name in "file not found". */
const missingFileOf = ({ message }) => (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1];
/** Whether the error is about a name or type that the code has not been given. */
const isAboutUnknownName = ({ message }) => /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(message);
const isAboutUnknownType = ({ message }) => /^unknown type name|does not name a type/.test(message);
function crashIn(stderr) {
    if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
        return { kind: 'out-of-memory' };
    }
    return /^PLEASE submit a bug report|^\S+ internal compiler error/m.test(stderr)
        ? { kind: 'crashed', tool: 'compiler' }
        : undefined;
}
function complaintIn(stderr) {
    const lines = stderr.trim().split('\n');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300);
}
/** A message without the numbers that move with every edit. */
const gistOf = ({ message }) => message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '');
const isAboutIncompleteType = ({ message }) => /incomplete|storage size/.test(message);
const readsLikeErrorDirective = ({ message }) => /^(#error|")/.test(message);
const endsInFileNotFound = ({ message }) => /file not found$|No such file or directory$/.test(message);
/** The names that a message quotes, and the one that it says a namespace lacks. */
function namesInMessage({ message }) {
    const [, member, scope] = /'(\w+)' (?:in namespace|is not a member of) '([\w:]+)'/.exec(message) ?? [];
    const quoted = [
        ...message.replace(/; did you mean.*/, '').matchAll(/'(?:(?:const|struct|class|union|enum) )*([\w:]+)[^']*'/g),
    ].map(([, name = '']) => name.replace(/::__\w+(?=::)/, ''));
    return { qualified: member && scope ? `${scope}::${member}` : undefined, quoted };
}
/** The standard header that a message asks for on behalf of the language itself. */
function languageHeaderIn({ message }) {
    const [, named] = /\binclude <(typeinfo|new|initializer_list|compare|coroutine)>/.exec(message) ?? [];
    return named ?? (/no matching function .*'operator new(\s?\[\])?\(\w+, /.test(message) ? 'new' : undefined);
}
/** A message without the quotations that hold a word which may not be shown. */
const maskQuoted = ({ message }, mayShow) => message.replace(/'[^']*'|"[^]*"|(?<=failed.*: ).*/g, (quoted) => (quoted.match(/\w+/g) ?? []).every(mayShow) ? quoted : "'…'");


/***/ })

};
