export const id = 7810;
export const ids = [7810,3510];
export const modules = {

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

/***/ 7810:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   replaceEverywhere: () => (/* binding */ replaceEverywhere)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17149);
/* harmony import */ var _stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13510);
/* harmony import */ var _include_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39767);




const bare = (name) => name.replace(/^[<"]|[>"]$/g, '');
/** Puts other includes in the place of one. Its comments stay, even if no include does. */
function rewritten(path, file, include, spellings) {
    const spanOf = (lines) => lines.slice(include.line - 1, include.lastLine).join('\n');
    const [text, code] = [spanOf(file.lines()), spanOf(file.codeLines())];
    const { index = 0, 0: name = '' } = /[<"][^>"]*[>"]/.exec(code) ?? {};
    const [lead, tail] = [text.slice(0, index), text.slice(index + name.length)];
    const plainLead = /^\s*#\s*\w+\s*$/.test(lead) ? lead : '#include ';
    if (spellings.length === 0) {
        const comments = `${lead.replace(/#\s*\w+\s*/, '')}${tail.trimStart()}`;
        return (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceInclude */ .nz)(path, include, comments.trim() === '' ? '' : `${comments}\n`);
    }
    // A comment may end on this line, so the first include stays where the old one stood.
    const lines = spellings.map((written, position) => (position === 0 ? lead : plainLead) + written);
    return (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceInclude */ .nz)(path, include, `${lines.join('\n')}${tail}\n`);
}
/** Rewrites every include of `old`. Each name is a path of the tree, a spelling, or a spelling with its delimiters. */
function replaceEverywhere(project, old, replacements) {
    const { graph, files } = project;
    const edges = graph
        .edgesNaming((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(bare(old)))
        .filter(({ from, to, include }) => !project.isLeftOut(from) &&
        (to === old || include.spelling === bare(old) || files.endingIn(bare(old)).join() === to));
    return edges.map(({ from, include }) => {
        const spellings = replacements.map((name) => {
            if (bare(name) !== name)
                return name;
            return project.tree.has(name)
                ? (0,_include_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .spellInclude */ .RP)(project, from, name)
                : (0,_scan_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm)({ spelling: name, angled: include.angled || (0,_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemHeader */ .T)(name) });
        });
        const isNeedless = (written) => {
            const { to } = graph.resolve(from, { spelling: bare(written), angled: written.startsWith('<') });
            const isThere = graph
                .edgesFrom(from)
                .some((other) => other.include !== include &&
                other.include.branches.length === 0 &&
                other.include.line < include.line &&
                (to ? other.to === to : other.include.spelling === bare(written)));
            return to === from || isThere;
        };
        return rewritten(from, files.source(from), include, spellings.filter((written) => !isNeedless(written)));
    });
}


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
