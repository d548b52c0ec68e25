/** A file of this size, in base64, still fits in one request to the browser host. */
const LARGEST_MB = 40

export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > LARGEST_MB * 2 ** 20)
      throw new Error(`${file.name} is over ${LARGEST_MB} MB. If it is a house or an IFC model, use Open.`)
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '')
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Drop one .loadpath, .json or .ifc file.`))
    reader.readAsDataURL(file)
  })
}
