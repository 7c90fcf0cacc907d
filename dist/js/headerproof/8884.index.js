export const id = 8884;
export const ids = [8884];
export const modules = {

/***/ 68884:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ActionCache: () => (/* binding */ ActionCache),
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14031);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);






// The service matches on this string as given, so it must not hold anything that differs between runners.
const SHARED_PATH = '~/.cache/headerproof-action';
/** The folder of results, carried between runs by the Actions cache. A failure only costs time. */
class ActionCache {
    jobKey;
    stored;
    folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().join((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .homeFolder */ .Wx)(), SHARED_PATH.slice(2));
    constructor(jobKey, 
    /** A digest of the folder as the service has it. */
    stored) {
        this.jobKey = jobKey;
        this.stored = stored;
    }
    /** The cache as the main step left it, for the post step. */
    static resumed() {
        return new ActionCache(_actions_core__WEBPACK_IMPORTED_MODULE_1__.getState('cache-key'), _actions_core__WEBPACK_IMPORTED_MODULE_1__.getState('cache-contents') || undefined);
    }
    markStored(contents) {
        this.stored = contents;
        if (!process.env.GITHUB_STATE)
            return;
        _actions_core__WEBPACK_IMPORTED_MODULE_1__.saveState('cache-key', this.jobKey);
        _actions_core__WEBPACK_IMPORTED_MODULE_1__.saveState('cache-contents', contents);
    }
    contents() {
        const entries = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(this.folder)
            .sort()
            .map((name) => `${name} ${(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(this.folder, name))?.ino ?? 0}`);
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(entries.join());
    }
    async use(work) {
        if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL)
            return;
        try {
            await work(await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(1691)]).then(__webpack_require__.bind(__webpack_require__, 61691)));
        }
        catch (error) {
            _actions_core__WEBPACK_IMPORTED_MODULE_1__.info((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommands */ .Df)(`The cache is not available: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))}`));
        }
    }
    restore = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .lazy */ .RZ)(async () => {
        const prefix = `headerproof-${this.jobKey}-`;
        await this.use(async (cache) => {
            await cache.restoreCache([SHARED_PATH], prefix, [prefix]);
            this.markStored(this.contents());
        });
    });
    /** Entries are immutable, so each save has a key of its own, and a restore takes the newest. */
    async save() {
        if (this.stored === undefined)
            return;
        const contents = this.contents();
        if (contents === this.stored)
            return;
        const suffix = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(`${process.env.GITHUB_RUN_ID ?? ''} ${process.pid} ${contents}`).slice(0, 24);
        await this.use((cache) => cache.saveCache([SHARED_PATH], `headerproof-${this.jobKey}-${suffix}`));
        this.markStored(contents);
    }
}
/** The post step. It saves what the main step could not, because the job was cancelled or the run failed. */
const main = () => ActionCache.resumed().save();


/***/ }),

/***/ 6644:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   AP: () => (/* binding */ halves),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   bE: () => (/* binding */ best),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   jB: () => (/* binding */ partition),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   qe: () => (/* binding */ memoizeWeakly),
/* harmony export */   yz: () => (/* binding */ lowerBound)
/* harmony export */ });
const unique = (items) => [...new Set(items)];
const isDefined = (value) => value !== undefined;
/** Keeps the first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The items that pass a test, and the others. */
function partition(items, test) {
    const groups = groupBy(items, test);
    return [groups.get(true) ?? [], groups.get(false) ?? []];
}
function memoize(compute) {
    const known = new Map();
    return (key) => {
        const found = known.get(key);
        if (found !== undefined || known.has(key))
            return found;
        const value = compute(key);
        known.set(key, value);
        return value;
    };
}
function lazy(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}
/** Breadth-first search. Maps each node, nearest first, to the one it was reached from. */
function reach(starts, next) {
    const cameFrom = new Map([...starts].map((start) => [start, undefined]));
    for (const node of cameFrom.keys()) {
        for (const neighbour of next(node))
            if (!cameFrom.has(neighbour))
                cameFrom.set(neighbour, node);
    }
    return cameFrom;
}
/** The shortest way from a start of `reach` to `end`; empty if there is none. */
function routeTo(cameFrom, end) {
    const route = [];
    for (let node = cameFrom.has(end) ? end : undefined; node !== undefined; node = cameFrom.get(node)) {
        route.push(node);
    }
    return route.reverse();
}
/** The item with the highest score; the first on a tie. */
function best(items, score) {
    let winner;
    for (const item of items) {
        const value = score(item);
        if (!winner || value > winner.score)
            winner = { item, score: value };
    }
    return winner?.item;
}
const sum = (numbers) => [...numbers].reduce((total, value) => total + value, 0);
/** Orders by code unit, so the result does not depend on the locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** Keeps a result for as long as its key lives. The further arguments must not matter once the key is known. */
function memoizeWeakly(compute) {
    const known = new WeakMap();
    return (key, ...rest) => {
        if (!known.has(key))
            known.set(key, compute(key, ...rest));
        return known.get(key);
    };
}
const halves = (items) => [
    items.slice(0, items.length >> 1),
    items.slice(items.length >> 1),
];
/** The index of the first item that is not below `bound`, in a list that is sorted. */
function lowerBound(sorted, bound) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((sorted[middle] ?? bound) < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}


/***/ }),

/***/ 14031:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   _b: () => (/* binding */ mermaidLabel),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ju: () => (/* binding */ markdownMessage),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
// Paths, symbols and compiler output are written by the author of the change. They stay text everywhere.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
/** Without terminal controls and direction overrides. Line breaks stay. */
const printable = (text) => text.replace(UNPRINTABLE, '\ufffd');
const oneLine = (text) => printable(text.replace(/\r?\n/g, ' '));
/** For a runner's log, which obeys `::` at the start of a line and `##[` anywhere. */
const withoutCommands = (text) => text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replace(/##(?=\[)/g, '## ');
const escapeHtml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
/** Plain text in Markdown: no markup, HTML, mention, issue reference, emoji or link. */
function markdownText(text) {
    return oneLine(text).replace(/[&<>]|@|#(?=\d)|:(?=[\w/+-]+[:/])|(?<=www)\.|(?<=GH)-(?=\d)|[\\`*[\]|~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gi, (character) => {
        if ('&<>'.includes(character))
            return escapeHtml(character);
        return '@:.-'.includes(character)
            ? character + ZERO_WIDTH_SPACE
            : character === '#'
                ? `\\#${ZERO_WIDTH_SPACE}`
                : `\\${character}`;
    });
}
const ticksLongerThanIn = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function markdownCode(text, inTable = false) {
    const content = inTable
        ? oneLine(text)
            .replace(/\\(?=\\*\|)/g, '\u29f5')
            .replaceAll('|', '\\|')
        : oneLine(text);
    const ticks = ticksLongerThanIn(content, 1);
    const padding = content.includes('`') || content === '' ? ' ' : '';
    return ticks + padding + content + padding + ticks;
}
/** One of our messages, whose backticks mark code. */
const markdownMessage = (message, inTable = false) => message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markdownCode(part, inTable) : markdownText(part)))
    .map((part, index, all) => (part === '' && index > 0 && index < all.length - 1 ? ' ' : part))
    .join('');
function fence(language, text) {
    const ticks = ticksLongerThanIn(text, 3);
    return `${ticks}${language}\n${text === '' ? '' : `${printable(text).replace(/\n$/, '')}\n`}${ticks}`;
}
const mermaidLabel = (text) => `"${oneLine(text).replace(/[^\w ./+-]/gu, (character) => `#${character.codePointAt(0) ?? 63};`)}"`;
const encodePath = (path) => path
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`))
    .join('/');


/***/ }),

/***/ 31650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   M2: () => (/* binding */ linkStatOf),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   Wx: () => (/* binding */ homeFolder),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);





const toPosix = (file) => ((node_path__WEBPACK_IMPORTED_MODULE_4___default().sep) === '/' ? file : file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_4___default().sep), '/'));
/** `file` relative to `root` if it lies inside, else absolute. Windows does not mind the letter case of the root. */
function treePath(root, file, system = (node_path__WEBPACK_IMPORTED_MODULE_4___default())) {
    const isWindows = system.sep === '\\';
    const absolute = system.resolve(root, file);
    const prefix = root.endsWith(system.sep) ? root : root + system.sep;
    const start = (absolute + system.sep).slice(0, prefix.length);
    const isInside = isWindows ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
    const result = isInside ? absolute.slice(prefix.length) : absolute;
    return isWindows ? result.replaceAll('\\', '/') : result;
}
const joinPath = (folder, file) => node_path__WEBPACK_IMPORTED_MODULE_4___default().posix.join(folder, file).replace(/^\.\/?$|(?<=.)\/$/, '');
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined; // Unreadable, a link loop, or below something that is no folder.
    }
}
/** Of a link itself. Undefined only if nothing is there: a lack of permission is an error. */
function linkStatOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().lstatSync(file, { throwIfNoEntry: false });
    }
    catch (error) {
        if (error.code === 'ENOTDIR')
            return undefined;
        throw error;
    }
}
const isFile = (file) => statOf(file)?.isFile() ?? false;
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
/** For searching: a folder that is missing or closed to us holds nothing. */
function listFolder(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().readdirSync(folder);
    }
    catch {
        return [];
    }
}
const digest = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(content).digest('hex');
function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
}
/** Text as people save it, without its byte-order mark. Legacy code pages are read as Latin-1. */
function decode(bytes) {
    const encoding = encodingOf(bytes);
    const text = encoding === 'utf16be'
        ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le')
        : bytes.toString(encoding);
    return text.replace(/^(\ufeff|\xef\xbb\xbf)/, '');
}
/** Empty for a user who has neither HOME nor an account, as in some containers. */
function homeFolder() {
    try {
        return node_os__WEBPACK_IMPORTED_MODULE_3___default().homedir();
    }
    catch {
        return '';
    }
}
/** With its parents. Node's own `recursive` never returns where a file system refuses as /proc does. */
function makeFolder(folder) {
    if (statOf(folder) || folder === node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(folder))
        return;
    makeFolder(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(folder));
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdirSync(folder);
    }
    catch (error) {
        if (!statOf(folder))
            throw error; // Otherwise another run was quicker.
    }
}
/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
function writeAtomically(file, content) {
    const scratch = node_path__WEBPACK_IMPORTED_MODULE_4___default().join(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)()}.tmp`);
    makeFolder(node_path__WEBPACK_IMPORTED_MODULE_4___default().dirname(file));
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(scratch, content, { flag: 'wx' });
        const mode = statOf(file)?.mode;
        if (mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().chmodSync(scratch, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().renameSync(scratch, file);
    }
    catch (error) {
        if (statOf(scratch))
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(scratch);
        throw Object.assign(error, { path: file });
    }
}


/***/ })

};
