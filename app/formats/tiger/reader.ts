import type { Attributes } from '../../treebank/phrases/tree.ts';
import { report, type LineReader, type ReadContext } from '../format.ts';
import { PhraseEmitter } from '../phrases/emitter.ts';
import { childrenOf, formatXml, startTag, type XmlElement } from '../xml/element.ts';
import { XmlRecords } from '../xml/records.ts';
import { readGraph } from './graph.ts';

/** Reads TIGER-XML. The first tree keeps the file's header, and each tree the subcorpora that it stands in. */
export class TigerReader implements LineReader {
  readonly splitsLines = true;
  readonly #context: ReadContext;
  readonly #emitter: PhraseEmitter;
  readonly #records: XmlRecords;
  #hasHeader = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#emitter = new PhraseEmitter(context);
    this.#records = new XmlRecords(context, {
      isRecord: (name) => name === 's',
      take: (record, ancestors) => this.#take(record, ancestors),
    });
  }

  read(text: string, line: number): void {
    this.#records.read(text, line);
  }

  end(): void {
    this.#records.end();
    for (const corpus of childrenOf(this.#records.document, 'corpus'))
      for (const body of childrenOf(corpus, 'body')) this.#keepStrays(body);
    this.#emitter.end();
  }

  #take(record: XmlElement, ancestors: XmlElement[]): void {
    const graph = readGraph(record);
    if ('cause' in graph) return report(this.#context, 'error', graph.line, graph.cause);
    const attributes: Attributes = graph.tree.attributes;
    const body = ancestors.findIndex(({ name }) => name === 'body');
    if (!this.#hasHeader && ancestors[1]?.name === 'corpus' && body === 2)
      attributes.header = formatHeader(ancestors.slice(0, 3));
    this.#hasHeader = true;
    const subcorpora = ancestors.filter(({ name }) => name === 'subcorpus');
    if (subcorpora.length > 0)
      attributes.subcorpora = subcorpora.map((part) => `${startTag(part.name, part.attributes)}>`).join('\n');
    if (body >= 0) this.#keepStrays(ancestors[body]);
    this.#emitter.add({ ...graph, id: record.attributes.id, line: record.line });
  }

  /** Comments and unknown elements between the sentences. */
  #keepStrays(parent: XmlElement): void {
    const elements = childrenOf(parent);
    for (const element of elements) {
      if (element.name === 'subcorpus') this.#keepStrays(element);
      else this.#emitter.keep(`${formatXml(element)}\n`);
    }
    parent.children = elements.filter(({ name }) => name === 'subcorpus').slice(-1);
  }
}

/** All up to the start tag of the body. */
function formatHeader([document, ...inner]: XmlElement[]): string {
  const parents = [document, ...inner];
  const before = (index: number): string => parents[index].children.slice(0, -1).map(formatXml).join('');
  return inner
    .map(({ name, attributes }, index) => `${before(index)}${startTag(name, attributes)}>`)
    .join('')
    .trimStart();
}
