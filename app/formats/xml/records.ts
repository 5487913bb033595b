import { SaxesParser } from 'saxes';
import { LIMITS } from '../../api/limits.ts';
import { isDamaged } from '../decoding/lines.ts';
import { report, TitleLines, type LineReader, type ReadContext } from '../format.ts';
import { SentenceGuard } from '../guard.ts';
import { InputError } from '../problem.ts';
import { COMMENT, type XmlElement } from './element.ts';

// A whole file may stand on one line.
const PIECE_CHARACTERS = 64 * 1024;

export interface RecordHandler {
  isRecord(name: string, parent: string): boolean;
  /** `ancestors` start with the document, and hold all that was read so far except earlier records. */
  take(record: XmlElement, ancestors: XmlElement[]): void;
}

/** Streams an XML file a record, such as a sentence, at a time. A fault within a record costs only that record. */
export class XmlRecords implements LineReader {
  readonly splitsLines = true;
  readonly document: XmlElement = { name: '', attributes: {}, children: [], line: 1 };
  readonly #context: ReadContext;
  readonly #parser = new SaxesParser({ position: false, xmlns: false });
  readonly #titles: TitleLines;
  readonly #guard: SentenceGuard;
  readonly #open = [this.document];
  readonly #records: XmlElement[] = [];
  #faulty: XmlElement | null = null;
  /** A record is handed over only once its end tag has turned out to be its own. */
  #handOver: (() => void) | null = null;
  #started = false;
  #line = 0;
  #lastFaultLine = 0;

  constructor(context: ReadContext, handler: RecordHandler) {
    this.#context = context;
    this.#titles = new TitleLines(context);
    this.#guard = new SentenceGuard(context.file);
    const add = (child: XmlElement | string): XmlElement => {
      this.#flush();
      const parent = this.#open[this.#open.length - 1];
      parent.children.push(child);
      return parent;
    };
    this.#parser.on('text', add);
    this.#parser.on('cdata', add);
    this.#parser.on('comment', (text) => add({ name: COMMENT, attributes: {}, children: [text], line: this.#line }));
    this.#parser.on('opentag', ({ name, attributes }) => {
      const element: XmlElement = { name, attributes, children: [], line: this.#line };
      if (handler.isRecord(name, add(element).name)) this.#records.push(element);
      const cause = `the elements are nested more than ${LIMITS.nesting} deep`;
      if (this.#open.push(element) > LIMITS.nesting + 1)
        throw new InputError({ file: context.file, line: this.#line, cause });
    });
    this.#parser.on('closetag', () => {
      this.#flush();
      const element = this.#open.pop();
      if (!element || element !== this.#records.at(-1)) return;
      this.#records.pop();
      this.#guard.release();
      const ancestors = [...this.#open];
      ancestors.at(-1)?.children.pop();
      if (element !== this.#faulty) this.#handOver = () => handler.take(element, ancestors);
    });
    // Not its `error` event, which costs a stack trace for each faulty character.
    this.#parser.fail = (message) => {
      this.#fail(`the XML is not well formed: ${message.replace(/\.$/, '')}`);
      return this.#parser;
    };
  }

  read(text: string, line: number): void {
    this.#line = line;
    if (!this.#started && !text.trimStart().startsWith('<') && (!text.trim() || this.#titles.takes(text, line))) return;
    if (isDamaged(text)) this.#fail(this.#context.damage);
    // The parser would take all up to the next semicolon for the name of an entity.
    const escaped = text.includes('<![CDATA[') ? text : text.replace(/&(?![#\w]+;)/g, '&amp;');
    const xml = `${(this.#started ? escaped : escaped.trimStart()).toWellFormed()}\n`;
    for (let start = 0; start < xml.length; start += PIECE_CHARACTERS) {
      const piece = xml.slice(start, start + PIECE_CHARACTERS);
      this.#guard.add(piece.length, line);
      this.#parser.write(piece);
    }
    this.#started = true;
    this.#flush();
  }

  end(): void {
    if (this.#started) this.#parser.close();
  }

  #flush(): void {
    this.#handOver?.();
    this.#handOver = null;
  }

  #fail(cause: string): void {
    const record = this.#records.at(-1);
    const isKnown = record ? record === this.#faulty : this.#line === this.#lastFaultLine;
    if (!isKnown) report(this.#context, 'error', this.#line, cause);
    this.#handOver = null;
    this.#faulty = record ?? null;
    this.#lastFaultLine = this.#line;
  }
}
