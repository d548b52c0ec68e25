/** A large DXF takes seconds to read, so it is read off the window's thread. */
import { Refusal } from '@shared/refusal'
import { readDxf } from '@shared/underlay/dxf/read'

addEventListener('message', ({ data: { bytes, name } }: MessageEvent<{ bytes: Uint8Array; name: string }>) => {
  try {
    postMessage(readDxf(bytes, name))
  } catch (error) {
    postMessage(error instanceof Refusal ? error.message : `${name} is damaged. Save it again as an ASCII DXF.`)
  }
})
