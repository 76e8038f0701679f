import { Inflate, Zip, ZipDeflate, type ZipInputFile } from "fflate";
import type { Steps } from "../../report/steps";

// fflate's own readers either cannot pause, or find an entry's end by searching its bytes for the next one's start.

/** A file in an archive, still packed. */
export interface ZipEntry {
  readonly name: string;
  readonly packed: Uint8Array;
  readonly isStored: boolean;
  readonly size: number;
  readonly crc: number;
}

/** A file to pack, as pieces of text. */
export interface TextEntry {
  readonly name: string;
  readonly pieces: Iterable<string>;
}

/** An entry unpacks to more than the archive declares. */
export class UnderstatedSize extends Error {}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 };
const METHOD = { stored: 0, deflated: 8 };
const IN_ZIP64 = 0xffffffff;
/** Deflate expands a thousandfold at most, so a piece this small cannot unpack to much before it is checked. */
const PIECE_BYTES = 8192;
const PIECE_CHARACTERS = 65_536;

/** The files that an archive's directory lists. Throws when it is damaged. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURE.end) end--;
  const hasEnd64 = end >= 20 && u32(end - 20) === SIGNATURE.end64Locator;
  const entries: ZipEntry[] = [];
  let at = hasEnd64 ? u64(u64(end - 12) + 48) : u32(end + 16);
  for (; u32(at) === SIGNATURE.entry; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const narrow = [u32(at + 24), u32(at + 20), u32(at + 42)];
    while (narrow.includes(IN_ZIP64) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size, packedSize, header] = narrow.map((value) => (value === IN_ZIP64 ? u64((extra += 8) - 4) : value));
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const packed = bytes.subarray(start, start + packedSize);
    entries.push({ name, packed, size, isStored: u16(at + 10) === METHOD.stored, crc: u32(at + 16) });
  }
  return entries.filter(({ name }) => !name.endsWith("/"));
}

export function unpackedSize(entries: readonly ZipEntry[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}

/** An entry's text, in UTF-8 or UTF-16. It is held to its declared size. */
export function* unpackedText({ packed, size, isStored }: ZipEntry): Steps<string> {
  let [text, length] = ["", 0];
  let decoder: TextDecoder | undefined;
  const take = (piece: Uint8Array): void => {
    if ((length += piece.length) > size) throw new UnderstatedSize();
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
    text += decoder.decode(piece, { stream: true });
  };
  const inflate = new Inflate(take);
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    const piece = packed.subarray(at, at + PIECE_BYTES);
    if (isStored) take(piece);
    else inflate.push(piece, at + PIECE_BYTES >= packed.length);
    yield;
  }
  return text;
}

/** An archive that is being written. */
export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  /** An entry of another archive is copied as it is. */
  *add(entry: ZipEntry | TextEntry): Steps {
    if ("packed" in entry && !entry.isStored) {
      const file: ZipInputFile = {
        filename: entry.name,
        size: entry.size,
        crc: entry.crc,
        compression: METHOD.deflated,
      };
      this.zip.add(file);
      return file.ondata?.(null, new Uint8Array(entry.packed), true);
    }
    const file = new ZipDeflate(entry.name, { level: 3 });
    this.zip.add(file);
    for (const piece of "packed" in entry ? slices(entry.packed) : encoded(entry.pieces)) yield file.push(piece);
    file.push(new Uint8Array(0), true);
  }

  bytes(): Uint8Array {
    this.zip.end();
    const bytes = new Uint8Array(this.chunks.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}

function* slices(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_CHARACTERS) yield bytes.subarray(at, at + PIECE_CHARACTERS);
}

function* encoded(pieces: Iterable<string>): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  let text = "";
  for (const piece of pieces) {
    if ((text += piece).length < PIECE_CHARACTERS) continue;
    yield* slices(encoder.encode(text));
    text = "";
  }
  yield* slices(encoder.encode(text));
}
