/** A model's analysis of one sentence: one well-formed tree that keeps every given tag, head and label. */
export interface Annotation {
  heads: number[];
  labels: string[];
  tags: string[];
  /** Only from a model whose job is to fill XPOS. */
  xpos?: string[];
  /** The chance that each head is right; 1 where it was given. */
  confidence: number[];
  tagConfidence: number[];
}

export interface RankedHead {
  head: number;
  probability: number;
}

/** An annotation with each word's likeliest heads, best first. A word with a given head has them too. */
export interface Advice extends Annotation {
  ranked: RankedHead[][];
}

/** Annotations in one array, which passes between threads and processes far quicker than thousands of small ones. */
export interface PackedAnnotations {
  strings: string[];
  lengths: number[];
  /** For each word: its head, its label, tag and XPOS as indices into `strings`, and its two confidences. */
  cells: Float64Array;
  hasXpos: boolean;
}

const WIDTH = 6;

/** They are all of one model, so all or none have XPOS. */
export function packAnnotations(annotations: Annotation[]): PackedAnnotations {
  const strings: string[] = [];
  const indices = new Map<string, number>();
  const indexOf = (text: string): number => {
    let index = indices.get(text);
    if (index === undefined) indices.set(text, (index = strings.push(text) - 1));
    return index;
  };
  const lengths = annotations.map(({ heads }) => heads.length);
  const cells = new Float64Array(WIDTH * lengths.reduce((sum, length) => sum + length, 0));
  let at = 0;
  for (const { heads, labels, tags, xpos, confidence, tagConfidence } of annotations) {
    for (let word = 0; word < heads.length; word++) {
      cells[at++] = heads[word];
      cells[at++] = indexOf(labels[word]);
      cells[at++] = indexOf(tags[word]);
      cells[at++] = xpos ? indexOf(xpos[word]) : 0;
      cells[at++] = confidence[word];
      cells[at++] = tagConfidence[word];
    }
  }
  return { strings, lengths, cells, hasXpos: annotations.some(({ xpos }) => xpos) };
}

export function unpackAnnotations({ strings, lengths, cells, hasXpos }: PackedAnnotations): Annotation[] {
  let at = 0;
  return lengths.map((length) => {
    const annotation: Annotation = { heads: [], labels: [], tags: [], confidence: [], tagConfidence: [] };
    if (hasXpos) annotation.xpos = [];
    for (let word = 0; word < length; word++, at += WIDTH) {
      annotation.heads.push(cells[at] | 0);
      annotation.labels.push(strings[cells[at + 1]]);
      annotation.tags.push(strings[cells[at + 2]]);
      annotation.xpos?.push(strings[cells[at + 3]]);
      annotation.confidence.push(cells[at + 4]);
      annotation.tagConfidence.push(cells[at + 5]);
    }
    return annotation;
  });
}
