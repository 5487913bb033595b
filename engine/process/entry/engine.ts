/** The engine process. This thread answers for single sentences, and queues jobs for the trainer thread. */
import { setFlagsFromString } from 'node:v8';
import { createBirpc } from 'birpc';
import { Tinypool } from 'tinypool';
import type { Tokens } from '../../corpus/corpus.ts';
import { describeModel } from '../../model/description.ts';
import { decodeAnyModel } from '../../model/file.ts';
import { bracketerFor, judgeFor, parserFor, RecentModels, type ModelFile } from '../../model/recent.ts';
import { entryPath } from '../entries.ts';
import { settle, unwrap } from '../errors.ts';
import { settleTidily } from '../idle.ts';
import { sharedInt32 } from '../job.ts';
import { PROGRESS_CHANNEL, THREAD_OPTIONS, type JobTicket, type ProgressMessage } from '../monitor.ts';
import { Assembly } from '../pieces.ts';
import type { EngineFunctions, OwnerFunctions } from '../protocol.ts';
import type * as Trainer from './trainer.ts';

/** What Electron gives a utility process in place of `process.send`. */
interface ParentPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: unknown }) => void): void;
}

// On a machine with much memory, V8 would let each thread's garbage grow to several times its live data.
setFlagsFromString('--heap-growing-percent=50');

const parentPort = (process as { parentPort?: ParentPort }).parentPort;
const trainer = new Tinypool({
  filename: entryPath('trainer'),
  minThreads: 1,
  maxThreads: 1,
  ...THREAD_OPTIONS,
});
const modelFiles = new RecentModels<ModelFile>();
const tickets = new Map<number, JobTicket>();
const assemblies = new Map<number, Assembly>();

function onTrainer<Name extends keyof typeof Trainer>(
  name: Name,
  input: Parameters<(typeof Trainer)[Name]>[0],
): ReturnType<(typeof Trainer)[Name]> {
  // A thread that dies rejects, where a call that fails answers with its failure.
  return settleTidily(async () => unwrap(await trainer.run(input, { name }))) as ReturnType<(typeof Trainer)[Name]>;
}

const WARM_UPS = 40;
const WARM_UP_LENGTH = 60;
let warmUpsLeft = WARM_UPS;

/** The first re-parses would be three times as slow, so V8 gets some to optimize on while she reads the first sentence. */
function warmUp(model: ModelFile, sentence: Tokens): void {
  if (warmUpsLeft-- > 0)
    setTimeout(() => void settle(() => parserFor(model).annotate(sentence)).then(() => warmUp(model, sentence)), 5);
}

const functions: EngineFunctions = {
  prepare: (threads) => void onTrainer('prepare', threads),
  takePiece(jobId, piece) {
    const assembly = assemblies.get(jobId) ?? new Assembly();
    assemblies.set(jobId, assembly);
    assembly.add(piece);
  },
  train(jobId, request, threads) {
    const ticket = { jobId, stopped: sharedInt32([0]) };
    tickets.set(jobId, ticket);
    const shared = (assemblies.get(jobId) ?? new Assembly()).complete(request);
    assemblies.delete(jobId);
    return onTrainer('train', { ticket, request: shared, threads }).finally(() => tickets.delete(jobId));
  },
  stop(jobId) {
    assemblies.delete(jobId);
    const ticket = tickets.get(jobId);
    if (ticket) Atomics.store(ticket.stopped, 0, 1);
  },
  loadModel(key, bytes) {
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    modelFiles.set(key, { key, bytes: shared });
  },
  async advise(key, sentence) {
    const model = modelFiles.get(key);
    if (!model) return null;
    if (warmUpsLeft === WARM_UPS && sentence.length <= WARM_UP_LENGTH) warmUp(model, sentence);
    return settle(() => parserFor(model).advise(sentence));
  },
  async bracket(key, sentence, pins) {
    const model = modelFiles.get(key);
    return model ? settle(() => bracketerFor(model).bracket(sentence, pins)) : null;
  },
  async bracketAll(key, corpus, decoding, threads) {
    const model = modelFiles.get(key);
    return model ? onTrainer('bracket', { model, corpus, decoding, threads }) : null;
  },
  async score(key, corpus, measure, threads) {
    const model = modelFiles.get(key);
    return model ? onTrainer('score', { model, corpus, measure, threads }) : null;
  },
  async explain(key, sentence) {
    const model = modelFiles.get(key);
    return model ? settle(() => judgeFor(model).explain(sentence)) : null;
  },
  async outline(key) {
    const model = modelFiles.get(key);
    return model ? settle(() => judgeFor(model).outline()) : null;
  },
  async sample(key, count, seed) {
    const model = modelFiles.get(key);
    return model ? settle(() => judgeFor(model).sample(count, seed)) : null;
  },
  async describe(key) {
    const model = modelFiles.get(key);
    return model ? settle(() => describeModel(decodeAnyModel(model.bytes))) : null;
  },
  async judge(key, data, threads) {
    const model = modelFiles.get(key);
    return model ? onTrainer('judge', { model, data, threads }) : null;
  },
  async annotate(key, corpus, threads) {
    const model = modelFiles.get(key);
    return model ? onTrainer('annotate', { model, corpus, threads }) : null;
  },
};

const owner = createBirpc<OwnerFunctions, EngineFunctions>(functions, {
  post: (message) => (parentPort ? parentPort.postMessage(message) : process.send?.(message, () => undefined)),
  on: (listener) =>
    parentPort ? parentPort.on('message', ({ data }) => listener(data)) : process.on('message', listener),
});

new BroadcastChannel(PROGRESS_CHANNEL).onmessage = ({ data }: MessageEvent<ProgressMessage>) => {
  void owner.progress.asEvent(data.jobId, data.progress);
};

// Ctrl+C reaches the whole process group, and the owner decides what it means.
process.on('SIGINT', () => undefined);
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
// In a utility process this would only warn, and leave the job hanging.
process.on('unhandledRejection', (reason) => {
  console.error(reason);
  process.exit(1);
});
