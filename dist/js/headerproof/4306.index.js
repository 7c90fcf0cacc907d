export const id = 4306;
export const ids = [4306];
export const modules = {

/***/ 4306:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseSnapshot: () => (/* binding */ parseSnapshot),
/* harmony export */   printSnapshot: () => (/* binding */ printSnapshot),
/* harmony export */   sectionLine: () => (/* binding */ sectionLine)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


const SNAPSHOT_FORMAT = 1;
const SECTION = '//// ';
function printSnapshot({ withAbi, clang, sections }) {
    const banner = `// headerproof api, format ${SNAPSHOT_FORMAT}, clang ${clang}${withAbi ? ', with ABI' : ''}\n// Update with: headerproof api --write${withAbi ? ' --abi' : ''}\n`;
    return (banner +
        [...sections]
            .sort(([a], [b]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a, b))
            .map(([header, text]) => `\n${SECTION}${header}\n${text && `${text}\n`}`)
            .join(''));
}
function parseSnapshot(text, file) {
    const [banner = '', ...parts] = text.replace(/\r\n?/g, '\n').split(new RegExp(`^${SECTION}`, 'm'));
    const [, format, clang, abi] = /^\/\/ headerproof api, format (\d+), clang (\d+)(, with ABI)?/.exec(banner) ?? [];
    if (!format)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}:1: this is not an API snapshot.`, 'Move it away and run `headerproof api --write`, or point `api-snapshot` elsewhere.');
    if (Number(format) > SNAPSHOT_FORMAT)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}:1: format ${format} is newer than this release reads.`, 'Upgrade headerproof.');
    const sections = parts.map((part) => {
        const [header = '', ...lines] = part.split('\n');
        return [header, lines.join('\n').trim()];
    });
    return { withAbi: abi !== undefined, clang: Number(clang), sections: new Map(sections) };
}
/** The line where a header's section begins. */
const sectionLine = (text, header) => text.split(/\r?\n/).indexOf(SECTION + header) + 1 || 1;


/***/ })

};
