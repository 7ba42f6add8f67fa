// For messages in development, where Vite notes each component's `__name` and `__file`.
import type { Instance } from './instance'

export function describeComponent({ type }: Instance): string {
  return `<${type.name ?? type.__name ?? 'Anonymous'}>${type.__file ? ` (${type.__file})` : ''}`
}
