import type { Node } from 'oxc-parser'

/** A name in the code, as far as its own file can tell what it stands for. */
export type Mention = Declaration | Import | Global | ComponentName | LayoutName

/** A function, class or variable, or a page's setup. Once it is mentioned, all of it counts as used. */
export interface Declaration {
  kind: 'declaration'
  mentions: Mention[]
  /** The body, if this is a function. */
  body?: Node | null
  /** It is no declaration in the code, but a place that renders what it mentions: a template, a JSX tag, or the first argument of `h`. */
  isRendered?: boolean
  /** The callees of its file. */
  callees?: Summary['callees']
}

export interface Import {
  kind: 'import'
  importer: string
  /** Missing where the source is computed. */
  source?: string
  /** `*` for the whole module. */
  name: string
}

/** An undeclared name, and so perhaps an auto-import. */
export interface Global {
  kind: 'global'
  importer: string
  name: string
}

/** A tag, or a name that is given to `resolveComponent`. */
export interface ComponentName {
  kind: 'component'
  importer: string
  name: string
  /** Its own file has a component of that name too, which is a mention of its own. */
  isLocal?: boolean
}

/** A layout that a page renders itself. Without a name it may be any. */
export interface LayoutName {
  kind: 'layout'
  name?: string
}

/** One file, reduced to what the check needs. */
export interface Summary {
  exports: Map<string, Mention>
  /** The sources of `export * from`. */
  stars: Import[]
  /** What the statements at the top mention. They may have put it anywhere, so it counts with every export. */
  effects: Declaration
  /** What each function that is called by name stands for. */
  callees: Map<Node, Mention>
  /** The code that runs first for a page: its setup, and each inline middleware. */
  starts: Node[]
  /** The page has `redirect` in its meta. */
  hasRedirect: boolean
  /** The page has turned the check off in its meta. */
  optsOut: boolean
}

export function declarationOf(mentions: Mention[] = []): Declaration {
  return { kind: 'declaration', mentions }
}

export function renderedOf(mentions: Mention[] = []): Declaration {
  return { ...declarationOf(mentions), isRendered: true }
}

export function importOf(importer: string, source: string | undefined, name: string): Import {
  return { kind: 'import', importer, source, name }
}
