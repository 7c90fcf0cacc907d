export const id = 8794;
export const ids = [8794];
export const modules = {

/***/ 38794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseEntries: () => (/* binding */ parseEntries)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12311);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _compile_database_entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52270);
// Apart from the rest, so that a run without a database need not load zod.



const entriesSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    directory: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    output: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    command: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    arguments: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
})
    .refine((entry) => (entry.command ?? entry.arguments) !== undefined, 'needs "command" or "arguments"'));
function parseEntries(text, file) {
    let data;
    try {
        data = JSON.parse(text);
    }
    catch (error) {
        // Node's message would quote the file, which may be a link to anywhere.
        const offset = /position (\d+)/.exec((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))?.[1];
        const place = offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : '';
        throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .invalidDatabase */ .fR)(file, `it is not JSON${place}.`);
    }
    const parsed = entriesSchema.safeParse(data);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw (0,_compile_database_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .invalidDatabase */ .fR)(file, `${issue?.path.length ? `entry ${issue.path.join('.')}: ` : ''}${issue?.message ?? ''}`);
}


/***/ })

};
