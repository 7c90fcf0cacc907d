export const id = 3301;
export const ids = [3301];
export const modules = {

/***/ 23301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listApi: () => (/* binding */ listApi)
/* harmony export */ });
/* harmony import */ var _compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80542);
/* harmony import */ var _compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93034);
/* harmony import */ var _compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65381);
/* harmony import */ var _compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58564);
/* harmony import */ var _compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57047);
/* harmony import */ var _review_stages_api_check_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85402);






async function listApi(workspace, headers, withAbi) {
    const { head, tools } = workspace;
    const [configuration] = (0,_compile_workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__.configurationsOf)(workspace);
    const parser = await tools.parserFor({ configuration });
    if (!parser)
        throw tools.missingParser();
    const wants = { declarations: true, docs: true };
    const sections = new Map();
    const problems = [];
    await Promise.all(headers.map(async (header) => {
        const choice = await (0,_compile_diagnose_choose_dialect_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseDialect */ .I)(head, header, (0,_compile_flags_dialects_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsOf */ .jy)(head.project, header, configuration), { wants });
        const { dialect } = choice.fileFlags;
        const borrowed = choice.needed?.needs.map((need) => need.header);
        const unit = (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .compilesAlone */ .y1)(choice)
            ? choice.unit
            : await (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAlone */ .X4)(head, (0,_compile_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFlagsFor */ .nf)(head.project, header, dialect, borrowed), wants);
        if (unit && (0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .isClean */ .AG)(unit))
            sections.set(header, (0,_review_stages_api_check_snapshot_js__WEBPACK_IMPORTED_MODULE_5__.sectionOf)(head.project, header, unit, dialect.language.value, withAbi));
        else
            problems.push(`${header} is not listed: ${(0,_compile_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_3__/* .problemOf */ .Zw)(unit) ?? tools.parserProblem ?? ''}`);
    }));
    return { snapshot: { withAbi, clang: (await parser.clang.version()).major, sections }, problems: problems.sort() };
}


/***/ })

};
