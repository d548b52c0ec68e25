/** The rows that have every word typed. An exact label comes first, then those where the text comes earliest. */
export function search<Row extends { label: string; about: string }>(rows: Row[], text: string): Row[] {
  const wanted = text.trim().toLowerCase()
  const words = wanted.split(/\s+/)
  function rank({ label }: Row): number {
    const own = label.toLowerCase()
    return [own === wanted, own.startsWith(wanted), own.includes(` ${wanted}`), own.includes(wanted), true].indexOf(
      true,
    )
  }
  return rows
    .filter(({ label, about }) => words.every((word) => `${label} ${about}`.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b))
}
