/** Where headerproof is published. A placeholder until the repository has an owner; a test holds the docs to it. */
export const REPOSITORY = 'headerproof/headerproof'

export const HOME_PAGE = `https://github.com/${REPOSITORY}`

export const DOCS_URL = `${HOME_PAGE}/blob/main/docs`
