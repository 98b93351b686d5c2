// The compiler lies beside the page as scripts, since a page on disk can load nothing else.

/** A slice of a file, packed by gzip, in base64. */
export interface Piece {
  name: string;
  text: string;
}

/** What the page knows of the scripts that were made with it. */
export interface Manifest {
  stamp: string;
  scripts: number;
  megabytes: number;
}

/** Each script calls this function. */
export interface Receiver {
  trellisCompiler?: (stamp: string, pieces: Piece[]) => void;
}

export const scriptName = (index: number): string => `compiler/part-${index + 1}.js`;
