export type Path = (string | number)[]

export const child = (node: unknown, key: string | number): unknown =>
  typeof node === 'object' && node !== null ? (node as Record<string | number, unknown>)[key] : undefined

export const childAt = (data: unknown, path: Path): unknown => path.reduce(child, data)
