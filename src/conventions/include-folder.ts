/** The `include` folder that holds a file. */
export const includeFolderOf = (path: string): string | undefined => /^(?:.*\/)?include(?=\/)/is.exec(path)?.[0]
