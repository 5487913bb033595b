// The multi-scale dynamic program (Petrov and Klein 2008b, §5.2). An item's vector is its hierarchy as a binary heap:
// node 1 is the whole category, the halves of node x are 2x and 2x + 1, and each node holds the sum of its halves. A
// production at any scale then costs one step, however many fully split productions it stands for.
//
// Productions come in blocks: the eight halves of a production (a, b, c), weight 0 for those that are split again. A
// rule is three numbers: the address of its first block's weights, its number of blocks, and the address of their
// nodes. Those are three bytes and a gap for each block.
import { addTo, sumLanes } from './latent-numbers';

/** What was added to a node holds for all the leaves under it. Passes it down to them, and sums them up again. */
export function spread(heap: usize, leaves: usize): void {
  for (let node: usize = 2; node < 2 * leaves; node++) addTo(heap + 4 * node, load<f32>(heap + 4 * (node >> 1)));
  for (let node = leaves - 1; node >= 1; node--)
    store<f32>(heap + 4 * node, load<f32>(heap + 8 * node) + load<f32>(heap + 8 * node, 4));
}

/** The two halves of a node, in the first two lanes. */
function halves(heap: usize, node: u8): v128 {
  return v128.load64_splat(heap + 8 * <usize>node);
}

function addToHalves(heap: usize, node: u8, amounts: v128): void {
  v128.store64_lane(heap + 8 * <usize>node, f32x4.add(halves(heap, node), amounts), 0);
}

export function applyBlocks(rule: usize, parent: usize, left: usize, right: usize, factor: f32): void {
  const scale = f32x4.splat(factor);
  const last = load<u32>(rule, 8) + 4 * load<u32>(rule, 4);
  for (let nodes = load<u32>(rule, 8), weights = load<u32>(rule); nodes < last; nodes += 4, weights += 32) {
    const lefts = halves(left, load<u8>(nodes, 1));
    const pairs = f32x4.mul(v128.shuffle<f32>(lefts, lefts, 0, 0, 1, 1), halves(right, load<u8>(nodes, 2)));
    const first = f32x4.mul(pairs, v128.load(weights));
    const second = f32x4.mul(pairs, v128.load(weights, 16));
    const mixed = f32x4.add(v128.shuffle<f32>(first, second, 0, 4, 1, 5), v128.shuffle<f32>(first, second, 2, 6, 3, 7));
    addToHalves(
      parent,
      load<u8>(nodes),
      f32x4.mul(scale, f32x4.add(mixed, v128.shuffle<f32>(mixed, mixed, 2, 3, 0, 1))),
    );
  }
}

/** Passes outside scores to the children, whose own lie `toOutside` after their inside scores. Returns the posterior. */
export function undoBlocks(
  rule: usize,
  above: usize,
  left: usize,
  right: usize,
  toOutside: usize,
  factor: f32,
  toGradient: usize,
  times: f32,
): f32 {
  let posterior = f32x4.splat(0);
  const last = load<u32>(rule, 8) + 4 * load<u32>(rule, 4);
  for (let nodes = load<u32>(rule, 8), weights = load<u32>(rule); nodes < last; nodes += 4, weights += 32) {
    const parents = f32x4.mul(halves(above, load<u8>(nodes)), f32x4.splat(factor));
    const first = v128.shuffle<f32>(parents, parents, 0, 0, 0, 0);
    const second = v128.shuffle<f32>(parents, parents, 1, 1, 1, 1);
    const leftHalves = halves(left, load<u8>(nodes, 1));
    const lefts = v128.shuffle<f32>(leftHalves, leftHalves, 0, 0, 1, 1);
    const rights = halves(right, load<u8>(nodes, 2));
    const outside = f32x4.relaxed_madd(first, v128.load(weights), f32x4.mul(second, v128.load(weights, 16)));
    const toLeft = f32x4.mul(outside, rights);
    const toRight = f32x4.mul(outside, lefts);
    const leftSums = f32x4.add(
      v128.shuffle<f32>(toLeft, toLeft, 0, 2, 0, 2),
      v128.shuffle<f32>(toLeft, toLeft, 1, 3, 1, 3),
    );
    addToHalves(left + toOutside, load<u8>(nodes, 1), leftSums);
    addToHalves(
      right + toOutside,
      load<u8>(nodes, 2),
      f32x4.add(toRight, v128.shuffle<f32>(toRight, toRight, 2, 3, 0, 1)),
    );
    posterior = f32x4.relaxed_madd(toLeft, lefts, posterior);
    if (times == 0) continue;
    const pairs = f32x4.mul(f32x4.mul(lefts, rights), f32x4.splat(times));
    const gradient = weights + toGradient;
    v128.store(gradient, f32x4.relaxed_madd(first, pairs, v128.load(gradient)));
    v128.store(gradient, f32x4.relaxed_madd(second, pairs, v128.load(gradient, 16)), 16);
  }
  return sumLanes(posterior);
}
