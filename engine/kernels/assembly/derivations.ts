// The best score of every phrase over every span, for four sentences of one length at once: one in each lane.
// engine/language/grammar/chart.ts has the recurrence and lays out the memory. Arguments are addresses or counts.

const LANES = 16;
const RULE = 12;

export function fill(
  length: i32,
  phrases: i32,
  tags: i32,
  pairCount: i32,
  pairs: usize,
  groups: usize,
  words: usize,
  barriers: usize,
  scratch: usize,
  chart: usize,
): void {
  const run: usize = (length + 1) * LANES;
  const row: usize = run * phrases;
  const sums = scratch + phrases * LANES;
  for (let end = 2; end <= length; end++) {
    for (let start = end - 2; start >= 0; start--) {
      for (let at = scratch; at < sums; at += LANES) v128.store(at, f32x4.splat(-Infinity));
      const first = words + start * tags * LANES;
      const last = words + (end - 1) * tags * LANES;
      if (end - start == 2) attach(groups, tags, first, last, LANES, scratch);
      else {
        attach(groups + 4 * tags, tags, first, chart + (start + 1) * row + end * LANES, run, scratch);
        attach(groups + 8 * tags, tags, last, chart + start * row + (end - 1) * LANES, run, scratch);
      }
      if (end - start >= 4) {
        const offset: usize = (start + 2) * LANES;
        join(pairs, pairCount, chart + start * row + offset, chart + end * row + offset, run, end - start - 3, sums);
        apply(groups + 12 * tags, f32x4.splat(0), sums, LANES, scratch);
      }
      const barrier = f32x4.splat(load<f32>(barriers + 4 * (start * (length + 1) + end)));
      let byStart = chart + start * row + end * LANES;
      let byEnd = chart + end * row + start * LANES;
      for (let at = scratch; at < sums; at += LANES, byStart += run, byEnd += run) {
        const best = f32x4.add(v128.load(at), barrier);
        v128.store(byStart, best);
        v128.store(byEnd, best);
      }
    }
  }
}

/** Rules of which one child is a word. Most tags are impossible for all four words, and their rules are passed over. */
function attach(groups: usize, tags: i32, word: usize, others: usize, stride: usize, parents: usize): void {
  for (let tag = 0; tag < tags; tag++) {
    const score = v128.load(word + tag * LANES);
    if (v128.any_true(f32x4.gt(score, f32x4.splat(-Infinity)))) apply(groups + 4 * tag, score, others, stride, parents);
  }
}

function apply(group: usize, score: v128, others: usize, stride: usize, parents: usize): void {
  for (let rule = load<usize>(group), end = load<usize>(group, 4); rule < end; rule += RULE) {
    const parent = parents + load<usize>(rule) * LANES;
    const children = f32x4.add(score, v128.load(others + load<usize>(rule, 4) * stride));
    v128.store(parent, f32x4.pmax(v128.load(parent), f32x4.add(children, v128.load32_splat(rule, 8))));
  }
}

/** For each pair of phrases, the best sum over the places to split. Pairs come in fours, which share the loop. */
function join(pairs: usize, count: i32, lefts: usize, rights: usize, run: usize, splits: i32, sums: usize): void {
  const span: usize = splits * LANES;
  for (let pair = pairs, end = pairs + 8 * count; pair < end; pair += 32, sums += 4 * LANES) {
    const left0 = lefts + load<usize>(pair, 0) * run;
    const right0 = rights + load<usize>(pair, 4) * run;
    const left1 = lefts + load<usize>(pair, 8) * run;
    const right1 = rights + load<usize>(pair, 12) * run;
    const left2 = lefts + load<usize>(pair, 16) * run;
    const right2 = rights + load<usize>(pair, 20) * run;
    const left3 = lefts + load<usize>(pair, 24) * run;
    const right3 = rights + load<usize>(pair, 28) * run;
    let best0 = f32x4.splat(-Infinity);
    let best1 = best0;
    let best2 = best0;
    let best3 = best0;
    for (let at: usize = 0; at < span; at += LANES) {
      best0 = f32x4.pmax(best0, f32x4.add(v128.load(left0 + at), v128.load(right0 + at)));
      best1 = f32x4.pmax(best1, f32x4.add(v128.load(left1 + at), v128.load(right1 + at)));
      best2 = f32x4.pmax(best2, f32x4.add(v128.load(left2 + at), v128.load(right2 + at)));
      best3 = f32x4.pmax(best3, f32x4.add(v128.load(left3 + at), v128.load(right3 + at)));
    }
    v128.store(sums, best0, 0);
    v128.store(sums, best1, 16);
    v128.store(sums, best2, 32);
    v128.store(sums, best3, 48);
  }
}
