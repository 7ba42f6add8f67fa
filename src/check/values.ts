/** What an expression may stand for, as far as the check cares: functions, and the ways to get at them. */
export type Value = FunctionValue | ObjectValue | OneOf | Call | Member | Import | Global

export interface FunctionValue {
  kind: 'function'
  params: OneOf[]
  /** Those in its own body, not in the functions it contains. */
  calls: Call[]
  returns: OneOf
}

export interface ObjectValue {
  kind: 'object'
  members: Map<string, Value>
  spreads: Value[]
}

/** A variable, a parameter or a conditional. */
export interface OneOf {
  kind: 'one-of'
  values: Value[]
}

export interface Call {
  kind: 'call'
  callee: Value
  args: Value[]
}

export interface Member {
  kind: 'member'
  object: Value
  name: string
}

export interface Import {
  kind: 'import'
  importer: string
  source: string
  /** `*` for the namespace. */
  name: string
}

/** An undeclared name, and so perhaps an auto-import. */
export interface Global {
  kind: 'global'
  name: string
}

/** One file, reduced to what the check needs. */
export interface Summary {
  exports: Map<string, Value>
  /** The namespaces of `export * from`. */
  stars: Import[]
  /** True for a page that does nothing but redirect. */
  redirects: boolean
}

export const oneOf = (...values: Value[]): OneOf => ({ kind: 'one-of', values })
export const member = (object: Value, name: string): Member => ({ kind: 'member', object, name })
export const newFunction = (...returns: Value[]): FunctionValue => ({ kind: 'function', params: [], calls: [], returns: oneOf(...returns) })
export const newObject = (members: Record<string, Value> = {}): ObjectValue => ({ kind: 'object', members: new Map(Object.entries(members)), spreads: [] })
