// What a Windows program or addon asks of other libraries. The offsets are those of Microsoft's “PE Format”, for 64 bits.

export interface Import {
  /** The library's file name, in lower case. */
  library: string;
  /** Where that name is in the file. */
  nameAt: number;
  /** Their names, or `#` and a number for those taken by number. */
  symbols: string[];
}

const PE_32_PLUS = 0x20b;
/** The libraries loaded with the binary, and those loaded at their first call. */
const TABLES = [
  { directory: 1, entryBytes: 20, name: 12, lookup: 0 },
  { directory: 13, entryBytes: 32, name: 4, lookup: 16 },
];

export function importsOf(binary: Buffer): Import[] {
  const header = binary.toString('latin1', 0, 2) === 'MZ' ? binary.readUInt32LE(0x3c) : 0;
  const optional = header + 24;
  if (binary.toString('latin1', header, header + 4) !== 'PE\0\0' || binary.readUInt16LE(optional) !== PE_32_PLUS)
    throw new Error('This is not a 64-bit Windows binary.');
  const sections = Array.from({ length: binary.readUInt16LE(header + 6) }, (_, place) => {
    const at = optional + binary.readUInt16LE(header + 20) + 40 * place;
    const [address, size, start] = [12, 16, 20].map((field) => binary.readUInt32LE(at + field));
    return { address, size, start };
  });

  /** The place in the file of the address that is stored at `at`. */
  function follow(at: number): number {
    const wanted = binary.readUInt32LE(at);
    const section = sections.find(({ address, size }) => wanted >= address && wanted < address + size);
    if (!section) throw new Error('The binary’s table of imports is damaged.');
    return section.start + wanted - section.address;
  }
  const textAt = (at: number): string => binary.toString('latin1', at, binary.indexOf(0, at));
  function symbolsAt(start: number): string[] {
    const symbols: string[] = [];
    for (let at = start; binary.readBigUInt64LE(at); at += 8)
      symbols.push(binary.readBigInt64LE(at) < 0n ? `#${binary.readUInt16LE(at)}` : textAt(follow(at) + 2));
    return symbols;
  }

  return TABLES.flatMap(({ directory, entryBytes, name, lookup }) => {
    const listedAt = optional + 112 + 8 * directory;
    const imports: Import[] = [];
    if (!binary.readUInt32LE(listedAt)) return imports;
    for (let at = follow(listedAt); binary.readUInt32LE(at + name); at += entryBytes) {
      const nameAt = follow(at + name);
      imports.push({ library: textAt(nameAt).toLowerCase(), nameAt, symbols: symbolsAt(follow(at + lookup)) });
    }
    return imports;
  });
}

/** It comes with Microsoft's Visual C++ Redistributable, and with neither Windows nor Electron. */
const VISUAL_C = 'vcruntime140.dll';
/** It is part of Windows since version 10. */
const UNIVERSAL_C = 'ucrtbase.dll';
/** Both export these. Windows' own programs, and those built with MinGW-w64, take them from the second. */
const IN_BOTH = [
  ...['memchr', 'memcmp', 'memcpy', 'memmove', 'memset'],
  ...['__C_specific_handler', '__CxxFrameHandler3', '_CxxThrowException', '__std_type_info_destroy_list'],
];

/** A copy that takes from Windows' own C runtime what the binary takes from Visual C++'s. Only the library's name changes. */
export function withSystemRuntime(binary: Buffer): Buffer {
  const copy = Buffer.from(binary);
  for (const { library, nameAt, symbols } of importsOf(binary)) {
    if (library !== VISUAL_C) continue;
    const lacking = symbols.filter((symbol) => !IN_BOTH.includes(symbol));
    if (lacking.length) throw new Error(`Only ${VISUAL_C} is known to have ${lacking.join(', ')}.`);
    copy.write(UNIVERSAL_C.padEnd(VISUAL_C.length, '\0'), nameAt, 'latin1');
  }
  return copy;
}
